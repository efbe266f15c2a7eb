import path from 'node:path';
import * as vscode from 'vscode';
import type { Result } from './report';
import { type CourseSettings, SavedFiles } from './savedFiles';
import { Suite } from './suite';

/** What a run has found: a small program that fails, or a remark on the compiler as a whole. */
interface Finding {
  result: Result;
  /** The name under which its program is saved, if it has one. */
  savedAs?: string;
}

/** The tests of the student's compiler. Runs add their findings to it, and only later runs take them away. */
export class CompilerSuite extends Suite {
  readonly saved = new SavedFiles(this.folder);
  readonly generated = this.child(this.root, 'generated', vscode.l10n.t('Generated programs'));
  readonly findings = new WeakMap<vscode.TestItem, Finding>();

  /** Adds a generated program that shows a bug. */
  addBug(result: Result, course: CourseSettings): vscode.TestItem {
    return this.addProgram(this.generated, result.name, result.name, result, course);
  }

  /** Adds the smaller form of one of the user's own programs, under that program. */
  addSmallest(parent: vscode.TestItem, result: Result, course: CourseSettings): vscode.TestItem {
    const savedAs = path.join('smallest', this.savedNameOf(parent));
    return this.addProgram(parent, vscode.l10n.t('Smallest program'), savedAs, result, course);
  }

  /** Adds a row that is about no program. */
  addRemark(parent: vscode.TestItem, label: string, result: Result): vscode.TestItem {
    const item = this.child(parent, result.name, label);
    item.description = result.message;
    this.findings.set(item, { result });
    return item;
  }

  /** Takes away the findings under an item, except those that are still true. */
  clearFindings(parent: vscode.TestItem, kept: ReadonlySet<vscode.TestItem> = new Set()): void {
    for (const [id, item] of [...parent.children]) {
      const finding = this.findings.get(item);
      if (finding === undefined || kept.has(item)) continue;
      parent.children.delete(id);
      if (finding.savedAs !== undefined) this.saved.remove(finding.savedAs);
    }
  }

  /** For a case such as `week1/gcd.pl0 (seven)`, this is `week1/gcd (seven)`. */
  savedNameOf(item: vscode.TestItem): string {
    const { name, program } = this.cases.get(item) ?? { name: item.id, program: item.id };
    const stem = program.replace(/\.pl0$/i, '');
    return path.relative(this.folder.uri.fsPath, stem + name.slice(program.length));
  }

  private addProgram(
    parent: vscode.TestItem,
    label: string,
    savedAs: string,
    result: Result,
    course: CourseSettings,
  ): vscode.TestItem {
    let file: string | undefined;
    try {
      if (result.program !== undefined) file = this.saved.saveProgram(savedAs, result, course);
    } catch {
      // The folder cannot be written to. The failure must still count, and its message holds the program.
    }
    const item = this.child(parent, label, label, file);
    item.description = result.program?.replace(/\s+/g, ' ').trim().slice(0, 100);
    this.findings.set(item, { result, savedAs });
    return item;
  }
}
