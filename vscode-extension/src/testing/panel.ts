import * as vscode from 'vscode';
import type { Tools } from '../java';
import { runCompiler } from './compilerRun';
import { namesCompiler } from './compilerSettings';
import { CompilerSuite } from './compilerSuite';
import { debugTest } from './debugTest';
import { DEBUGGABLE, isAskedFor, isWithin, type Suite } from './suite';
import { SuiteRun } from './suiteRun';
import { TestTree } from './tree';
import { watchTests } from './watching';

/**
 * Adds the Testing panel once the workspace has a program or names a compiler, so that other projects do not get it.
 * Returns a function that adds it at once.
 */
export function registerTesting(context: vscode.ExtensionContext, tools: Tools): () => void {
  let panel: TestingPanel | undefined;
  const add = (): void => void (panel ??= new TestingPanel(context, tools));

  async function addIfWanted(): Promise<void> {
    if (panel !== undefined) return;
    const named = await Promise.all((vscode.workspace.workspaceFolders ?? []).map(namesCompiler));
    if (named.includes(true)) return add();
    const programs = await vscode.workspace.findFiles('**/{*.pl0,*.void,pl0.json}', '**/node_modules/**', 1);
    if (programs.length > 0) add();
  }

  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('pl0.test') && addIfWanted()),
    vscode.workspace.onDidChangeWorkspaceFolders(addIfWanted),
  );
  void addIfWanted();
  return add;
}

/** Answers VS Code's requests to list, run and debug tests. */
class TestingPanel {
  private readonly controller = vscode.tests.createTestController('pl0', 'PL/0');
  private readonly tree: TestTree;
  private watcher: vscode.Disposable | undefined;

  constructor(
    context: vscode.ExtensionContext,
    private readonly tools: Tools,
  ) {
    const { controller } = this;
    const { Run, Debug } = vscode.TestRunProfileKind;
    this.tree = new TestTree(controller, tools);
    controller.createRunProfile(vscode.l10n.t('Run'), Run, (request) => this.run(request), true);
    controller.createRunProfile(vscode.l10n.t('Debug'), Debug, (request) => this.debug(request), true, DEBUGGABLE);
    controller.refreshHandler = () => this.tree.discover();
    // VS Code asks for this when the panel is first opened, so Java does not start for it before.
    controller.resolveHandler = () => {
      this.watcher ??= watchTests(() => void this.tree.discover());
      return this.tree.discover();
    };
    context.subscriptions.push(controller, { dispose: () => void this.watcher?.dispose() });
  }

  private async run(request: vscode.TestRunRequest): Promise<void> {
    const run = this.controller.createTestRun(request);
    try {
      // The watcher may be late, and one path that is gone would make `pl0 test` refuse them all.
      await this.tree.discover();
      for (const suite of this.tree.suites) {
        if (run.token.isCancellationRequested) break;
        if (suite instanceof CompilerSuite) await runCompiler(this.tools, suite, request, run);
        else await this.runPrograms(suite, request, run);
      }
    } finally {
      run.end();
    }
  }

  /** Holds programs to their expected output. */
  private async runPrograms(suite: Suite, request: vscode.TestRunRequest, run: vscode.TestRun): Promise<void> {
    const items = [...suite.cases.keys()].filter((item) => isAskedFor(item, request));
    const suiteRun = new SuiteRun(this.tools, suite, run, items);
    if (typeof suite.root.error === 'string' && isAskedFor(suite.root, request)) suiteRun.giveUp(suite.root.error);
    await suiteRun.testFiles(items, [], (result) => {
      const item = suiteRun.itemOf(result);
      if (item !== undefined) suiteRun.show(result, item);
    });
    suiteRun.finish();
  }

  private async debug({ include }: vscode.TestRunRequest): Promise<void> {
    const item = include?.length === 1 ? include[0] : undefined;
    const suite = this.tree.suites.find(({ root }) => isWithin(item, root));
    if (item?.uri === undefined || suite === undefined)
      return void vscode.window.showInformationMessage(vscode.l10n.t('Choose a single program to debug.'));
    await debugTest(this.tools, suite, item);
  }
}
