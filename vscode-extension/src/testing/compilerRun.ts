import path from 'node:path';
import * as vscode from 'vscode';
import type { Tools } from '../java';
import { type Compiler, compilerOf } from './compilerSettings';
import type { CompilerSuite } from './compilerSuite';
import { needsTrust } from './messages';
import { isBad, type Result } from './report';
import type { CourseSettings } from './savedFiles';
import { isAskedFor } from './suite';
import { SuiteRun } from './suiteRun';

const NO_SHRINK = '--no-shrink';

/** The labels of the rows that tell of a fault in every run of the compiler. */
const FAULT_LABELS = new Map([
  ['header', vscode.l10n.t('Header of the bytecode')],
  ['ending', vscode.l10n.t('How the compiler ends')],
]);

/** Tests the student's compiler on what a request asks for. */
export async function runCompiler(
  tools: Tools,
  suite: CompilerSuite,
  request: vscode.TestRunRequest,
  run: vscode.TestRun,
): Promise<void> {
  const files = [...suite.cases.keys()].filter((item) => isAskedFor(item, request));
  // A fault of every run has no program of its own, so generated programs look for it again.
  const asksForFault = request.include?.some((item) => item.parent === suite.root && suite.findings.has(item));
  const generates = asksForFault || isAskedFor(suite.generated, request);
  if (files.length === 0 && !generates) return;
  const items = generates ? [...files, suite.generated] : files;
  const suiteRun = new SuiteRun(tools, suite, run, items, suite.folder.uri.fsPath);
  const compiler = compilerOf(suite.folder);
  if (compiler === undefined) {
    suiteRun.giveUp(needsTrust());
  } else {
    const isWholeFolder = files.length === suite.cases.size && (request.include?.includes(suite.root) ?? true);
    await new CompilerRun(suite, suiteRun, compiler).testAll(files, isWholeFolder, generates);
  }
  suiteRun.finish();
}

/**
 * Generated programs get a command of their own. Beside a file they would take that file's pl0.json, and so another
 * dialect than when they run alone.
 */
class CompilerRun {
  private readonly faults = new Set<vscode.TestItem>();
  private readonly failedFiles: vscode.TestItem[] = [];
  private readonly courses = new Map<vscode.TestItem, CourseSettings>();

  constructor(
    private readonly suite: CompilerSuite,
    private readonly suiteRun: SuiteRun,
    private readonly compiler: Compiler,
  ) {}

  async testAll(files: vscode.TestItem[], isWholeFolder: boolean, generates: boolean): Promise<void> {
    if (files.length > 0 && !(await this.testFiles(files, isWholeFolder))) return;
    if (generates && !(await this.testGenerated())) return;
    this.suite.clearFindings(this.suite.root, this.faults);
    if (!this.compiler.options.includes(NO_SHRINK)) await this.shrinkFailedFiles();
  }

  /** Nothing is shrunk yet, so that a file's outputs are its own, and not those of a smaller program. */
  private async testFiles(files: vscode.TestItem[], isWholeFolder: boolean): Promise<boolean> {
    for (const item of files)
      this.courses.set(item, await this.suite.saved.courseSettings(item.uri && path.dirname(item.uri.fsPath)));
    const options = [...this.compiler.options, NO_SHRINK];
    const onResult = (result: Result): void => this.showFile(result);
    // Given no path, `pl0 test` does not blame the compiler for a program that may be in another dialect.
    return isWholeFolder ? this.suiteRun.test(options, onResult) : this.suiteRun.testFiles(files, options, onResult);
  }

  private showFile(result: Result): void {
    const item = this.suiteRun.itemOf(result);
    if (item === undefined) return this.showFault(result);
    this.suite.clearFindings(item);
    item.description = result.status === 'skipped' ? result.message : undefined;
    if (result.program === undefined) {
      this.suiteRun.show(result, item);
      if (isBad(result)) this.failedFiles.push(item);
    } else {
      // The evidence is about another program, such as this one without its mistake.
      const { name, status, message, line } = result;
      this.suiteRun.show({ name, status, message, line }, item);
      this.showSmallest(result, item);
    }
  }

  private async shrinkFailedFiles(): Promise<void> {
    await this.suiteRun.testFiles(this.failedFiles, this.compiler.options, (result) => {
      const item = this.suiteRun.itemOf(result);
      if (item !== undefined && this.failedFiles.includes(item) && result.program !== undefined)
        this.showSmallest(result, item);
    });
  }

  private showSmallest(result: Result, file: vscode.TestItem): void {
    const item = this.suite.addSmallest(file, result, this.courses.get(file) ?? {});
    // The row's line is one of the user's file.
    this.suiteRun.show({ ...result, line: undefined }, item);
  }

  /** The bugs of the last run stay until this one has ended, so that cancelling cannot turn the compiler green. */
  private async testGenerated(): Promise<boolean> {
    const { suite, suiteRun, compiler } = this;
    const course = await suite.saved.courseSettings();
    const found = new Set<vscode.TestItem>();
    let passed = 0;
    let failed = 0;
    const tally = (): string => vscode.l10n.t('{0} of {1} passed', passed, compiler.generatedCount);
    const showFinding = (result: Result, item: vscode.TestItem): void => {
      found.add(item);
      suiteRun.show(result, item);
    };
    suite.generated.description = undefined;
    const hasEnded = await suiteRun.test(compiler.generatingOptions, (result) => {
      if (FAULT_LABELS.has(result.name)) return this.showFault(result);
      if (result.name === 'language')
        return showFinding(result, suite.addRemark(suite.generated, vscode.l10n.t('Not tested'), result));
      if (!result.name.startsWith('generated-')) return;
      if (result.status === 'passed') passed++;
      if (isBad(result)) failed++;
      if (isBad(result) && result.sameAs === undefined) showFinding(result, suite.addBug(result, course));
      suite.generated.description = tally();
    });
    if (!hasEnded) return false;
    suite.clearFindings(suite.generated, found);
    suiteRun.show({ name: 'generated', status: statusOf(passed, failed), message: tally() }, suite.generated);
    return true;
  }

  /** Each command reports such a fault again, and it is shown once. */
  private showFault(result: Result): void {
    const label = FAULT_LABELS.get(result.name);
    if (label === undefined) return;
    const item = this.suite.addRemark(this.suite.root, label, result);
    if (!this.faults.has(item)) this.suiteRun.show(result, item);
    this.faults.add(item);
  }
}

function statusOf(passed: number, failed: number): Result['status'] {
  if (failed > 0) return 'failed';
  return passed > 0 ? 'passed' : 'skipped';
}
