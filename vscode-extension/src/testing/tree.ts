import * as vscode from 'vscode';
import type { Tools } from '../java';
import { namesCompiler } from './compilerSettings';
import { CompilerSuite } from './compilerSuite';
import { needsTrust } from './messages';
import { explanationIn } from './report';
import { type Case, Suite } from './suite';

/** Keeps the panel's roots in step with the workspace's files and settings. */
export class TestTree {
  private byId = new Map<string, Suite>();
  private lastDiscovery = Promise.resolve();

  constructor(
    private readonly controller: vscode.TestController,
    private readonly tools: Tools,
  ) {}

  get suites(): Suite[] {
    return [...this.byId.values()];
  }

  /** Discoveries take turns, so that a slow one cannot overwrite a newer one. */
  discover(): Promise<void> {
    const next = (): Promise<void> => this.discoverNow();
    return (this.lastDiscovery = this.lastDiscovery.then(next, next));
  }

  private async discoverNow(): Promise<void> {
    const suites: Suite[] = [];
    for (const folder of vscode.workspace.workspaceFolders ?? []) suites.push(...(await this.suitesOf(folder)));
    const wanted = new Map(suites.map((suite) => [suite.root.id, suite]));
    for (const id of this.byId.keys()) if (!wanted.has(id)) this.controller.items.delete(id);
    for (const [id, { root }] of wanted) if (!this.byId.has(id)) this.controller.items.add(root);
    this.byId = wanted;
  }

  private async suitesOf(folder: vscode.WorkspaceFolder): Promise<Suite[]> {
    const { cases, problem } = await this.list(folder);
    const suites: Suite[] = [];
    const withExpectation = cases.filter(({ hasExpectation }) => hasExpectation);
    if (withExpectation.length > 0 || problem !== undefined) {
      const id = `programs ${folder.uri.toString()}`;
      const suite = this.byId.get(id) ?? new Suite(this.controller, folder, id, vscode.l10n.t('Programs'));
      suite.update(withExpectation);
      suite.root.error = problem;
      suites.push(suite);
    }
    if (await namesCompiler(folder)) {
      const id = `compiler ${folder.uri.toString()}`;
      const suite = this.byId.get(id) ?? new CompilerSuite(this.controller, folder, id, vscode.l10n.t('My compiler'));
      suite.update(cases.filter(({ program }) => !/\.void$/i.test(program)));
      const { isTrusted } = vscode.workspace;
      // Only a change of trust may touch the description, since a run shows its progress there.
      if (!isTrusted) suite.root.description = vscode.l10n.t('needs a trusted workspace');
      else if (suite.root.error !== undefined) suite.root.description = folder.name;
      suite.root.error = isTrusted ? undefined : needsTrust();
      suites.push(suite);
    }
    return suites;
  }

  private async list(folder: vscode.WorkspaceFolder): Promise<{ cases: Case[]; problem?: string }> {
    const listed = await this.tools.run(['test', '--list', folder.uri.fsPath]);
    if (listed === undefined) return { cases: [] };
    if (listed.status === 0) return { cases: JSON.parse(listed.out) as Case[] };
    // The command also fails for a folder without programs, which is no problem. It passes over hidden folders.
    const programs = new vscode.RelativePattern(folder, '**/*.{pl0,void}');
    const [program] = await vscode.workspace.findFiles(programs, '**/{.*,node_modules}/**', 1);
    return { cases: [], problem: program && explanationIn(listed.err) };
  }
}
