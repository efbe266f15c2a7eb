import path from 'node:path';
import * as vscode from 'vscode';

/** An object of `pl0 test --list`. */
export interface Case {
  name: string;
  program: string;
  inputFile?: string;
  hasExpectation: boolean;
}

/** Only the items with this tag have a Debug button. */
export const DEBUGGABLE = new vscode.TestTag('debuggable');

/** A root of the tree, with a workspace folder's programs under it, arranged as their folders are. */
export class Suite {
  readonly root: vscode.TestItem;
  readonly cases = new Map<vscode.TestItem, Case>();
  private folderItems = new Set<vscode.TestItem>();

  constructor(
    protected readonly controller: vscode.TestController,
    readonly folder: vscode.WorkspaceFolder,
    id: string,
    label: string,
  ) {
    this.root = controller.createTestItem(id, label);
    this.root.description = folder.name;
  }

  /** Items that are still wanted stay, since a new item would lose the failures that a run has put under the old. */
  update(cases: Case[]): void {
    const before = [...this.cases.keys(), ...this.folderItems];
    this.cases.clear();
    this.folderItems = new Set();
    for (const test of cases) {
      const parent = this.itemForFolder(path.relative(this.folder.uri.fsPath, path.dirname(test.program)));
      const name = path.basename(test.name);
      this.cases.set(this.child(parent, `case ${name}`, name, test.program), test);
    }
    for (const item of before)
      if (!this.cases.has(item) && !this.folderItems.has(item)) item.parent?.children.delete(item.id);
  }

  /** The parent's child of this id, which is made if it is not there yet. */
  protected child(parent: vscode.TestItem, id: string, label: string, program?: string): vscode.TestItem {
    const known = parent.children.get(id);
    if (known !== undefined && known.uri?.fsPath === (program && vscode.Uri.file(program).fsPath)) return known;
    // In a label, VS Code would draw `$(name)` as an icon.
    const text = label.replaceAll('$(', '\\$(');
    const item = this.controller.createTestItem(id, text, program === undefined ? undefined : vscode.Uri.file(program));
    if (program !== undefined) {
      item.range = new vscode.Range(0, 0, 0, 0);
      item.tags = [DEBUGGABLE];
    }
    parent.children.add(item);
    return item;
  }

  private itemForFolder(relativePath: string): vscode.TestItem {
    let item = this.root;
    for (const name of relativePath.split(path.sep).filter(Boolean)) {
      item = this.child(item, `folder ${name}`, name);
      this.folderItems.add(item);
    }
    return item;
  }
}

/** Whether an item is another one, or lies under it. */
export function isWithin(item: vscode.TestItem | undefined, other: vscode.TestItem): boolean {
  return item !== undefined && (item === other || isWithin(item.parent, other));
}

/** Asking for a failure that a run has found means asking for the test that found it. */
export function isAskedFor(item: vscode.TestItem, { include, exclude }: vscode.TestRunRequest): boolean {
  const isIncluded = include?.some((chosen) => isWithin(item, chosen) || isWithin(chosen, item)) ?? true;
  return isIncluded && !exclude?.some((hidden) => isWithin(item, hidden));
}
