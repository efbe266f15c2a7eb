import path from 'node:path';
import * as vscode from 'vscode';
import type { Tools } from '../java';
import { print, show } from './messages';
import { explanationIn, progressReader, type Result, resultReader } from './report';
import type { Suite } from './suite';

/** Windows allows a command line 32,767 characters, and Java's own options need some. */
const MOST_PATH_CHARACTERS = 20_000;

/** One suite's part in a run. It starts `pl0 test`, and knows which items still wait for a result. */
export class SuiteRun {
  private readonly waiting: Set<vscode.TestItem>;
  private readonly byName = new Map<string, vscode.TestItem>();
  private hasGivenUp = false;

  /** `cwd` is the folder in which the relative paths of a compiler's command start. */
  constructor(
    private readonly tools: Tools,
    private readonly suite: Suite,
    readonly run: vscode.TestRun,
    items: vscode.TestItem[],
    private readonly cwd?: string,
  ) {
    this.waiting = new Set(items);
    for (const item of items) {
      const test = suite.cases.get(item);
      if (test !== undefined) this.byName.set(this.keyOf(test.name), item);
      run.started(item);
    }
  }

  /** The item of a row about one of the user's programs, if that was asked for. */
  itemOf({ name }: Result): vscode.TestItem | undefined {
    return this.byName.get(this.keyOf(name));
  }

  show(result: Result, item: vscode.TestItem): void {
    this.waiting.delete(item);
    show(result, item, this.run);
  }

  /** Tests the programs of some items, in as few commands as their paths allow. Returns whether all came to an end. */
  async testFiles(items: vscode.TestItem[], options: string[], onResult: (result: Result) => void): Promise<boolean> {
    const files = new Set(items.flatMap((item) => this.suite.cases.get(item)?.program ?? []));
    for (const batch of batchesOf(files)) if (!(await this.test([...options, ...batch], onResult))) return false;
    return true;
  }

  /** Returns whether the command came to an end. If it gave up, the suite's root shows why. */
  async test(args: string[], onResult: (result: Result) => void): Promise<boolean> {
    const { run, suite } = this;
    if (this.hasGivenUp || run.token.isCancellationRequested) return false;
    const showProgress = progressReader((step) => (suite.root.description = step));
    const finished = await this.tools.run(['test', '--format=json', ...args], {
      cwd: this.cwd,
      token: run.token,
      onOutput: resultReader(onResult),
      onErrorOutput: (text) => {
        print(text, run);
        showProgress(text);
      },
    });
    suite.root.description = suite.folder.name;
    if (run.token.isCancellationRequested) return false;
    // The status cannot tell, since it is also 2 if all was skipped, and 1 if Java does not start.
    if (finished !== undefined && /^(\[\]|\])\r?$/m.test(finished.out)) return true;
    this.giveUp(explanationIn(finished?.err ?? '') || vscode.l10n.t('The test did not run.'));
    return false;
  }

  giveUp(reason: string): void {
    this.hasGivenUp = true;
    this.run.errored(this.suite.root, new vscode.TestMessage(reason));
    // A root has no file in which VS Code could show the message, so the user would see only a red mark.
    void vscode.commands.executeCommand('testing.showMostRecentOutput');
  }

  /** An item that is left without a result would show that of an earlier run, as if it were still true. */
  finish(): void {
    if (this.run.token.isCancellationRequested) return;
    for (const item of this.waiting) {
      if (this.hasGivenUp) this.run.skipped(item);
      else this.run.errored(item, new vscode.TestMessage(vscode.l10n.t('The test did not run.')));
    }
  }

  /** A program that `pl0 test` finds by itself has a relative name. */
  private keyOf(name: string): string {
    return path.resolve(this.suite.folder.uri.fsPath, name);
  }
}

function batchesOf(files: Iterable<string>): string[][] {
  const batches: string[][] = [];
  let room = 0;
  for (const file of files) {
    if (file.length > room) {
      batches.push([]);
      room = MOST_PATH_CHARACTERS;
    }
    batches.at(-1)?.push(file);
    room -= `"${file}" `.length;
  }
  return batches;
}
