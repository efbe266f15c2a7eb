import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import * as vscode from 'vscode';
import { CURRENT_FILE } from './debugging';
import type { Tools } from './java';
import { type Result, resultReader, show } from './testResults';

const GENERATED = 'generated';
const CHANGE_PAUSE_MS = 500;
/** With more, a command line could get too long, so the whole folder is run. */
const MOST_NAMED_FILES = 50;

/** An object of `pl0 test --list`. */
interface Case {
  name: string;
  program: string;
  inputFile?: string;
  hasExpectation: boolean;
}

/** A root of the tree: a folder's programs against their expected output, or against the student's compiler. */
interface Suite {
  root: vscode.TestItem;
  folder: vscode.WorkspaceFolder;
  /** The options that name the compiler. */
  compiler?: string[];
}

/** The Testing panel. */
export class Testing {
  private readonly controller = vscode.tests.createTestController('pl0', 'PL/0');
  private suites: Suite[] = [];
  /** What the debugger needs to start a test. */
  private readonly launches = new WeakMap<vscode.TestItem, { program: string; inputFile?: string; input?: string }>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly tools: Tools,
  ) {
    const { Run, Debug } = vscode.TestRunProfileKind;
    this.controller.createRunProfile(vscode.l10n.t('Run'), Run, (request, token) => this.run(request, token), true);
    this.controller.createRunProfile(vscode.l10n.t('Debug'), Debug, (request) => this.debug(request), true);
    this.controller.refreshHandler = () => this.discover();
    // VS Code asks for this when the panel is first opened, so Java does not start for it before.
    this.controller.resolveHandler = () => {
      this.watch();
      return this.discover();
    };
    context.subscriptions.push(this.controller);
  }

  private watch(): void {
    const soon = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => void this.discover(), CHANGE_PAUSE_MS);
    };
    const files = vscode.workspace.createFileSystemWatcher('**/*.{pl0,void,in,out,err,status,json}');
    this.context.subscriptions.push(
      files,
      files.onDidCreate(soon),
      files.onDidDelete(soon),
      files.onDidChange(({ path: file }) => file.endsWith('/pl0.json') && soon()),
      vscode.workspace.onDidGrantWorkspaceTrust(soon),
      vscode.workspace.onDidChangeWorkspaceFolders(soon),
      vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('pl0.test') && soon()),
    );
  }

  private async discover(): Promise<void> {
    const suites: Suite[] = [];
    for (const folder of vscode.workspace.workspaceFolders ?? []) {
      const listed = await this.tools.run(['test', '--list', folder.uri.fsPath]);
      const cases = listed?.status === 0 ? (JSON.parse(listed.out) as Case[]) : [];
      const compiler = compilerOptions(folder);
      const withOutput = cases.filter(({ hasExpectation }) => hasExpectation);
      if (withOutput.length > 0)
        suites.push({ folder, root: this.rootFor(vscode.l10n.t('Programs'), folder, withOutput) });
      if (compiler !== undefined) {
        const root = this.rootFor(
          vscode.l10n.t('My compiler'),
          folder,
          cases.filter(({ program }) => !/\.void$/i.test(program)),
        );
        root.children.add(this.controller.createTestItem(GENERATED, vscode.l10n.t('Generated programs')));
        suites.push({ folder, root, compiler });
      }
    }
    this.suites = suites;
    this.controller.items.replace(suites.map(({ root }) => root));
  }

  private rootFor(label: string, folder: vscode.WorkspaceFolder, cases: Case[]): vscode.TestItem {
    const root = this.controller.createTestItem(`${label} ${folder.uri.toString()}`, label);
    root.description = folder.name;
    for (const { name, program, inputFile } of cases) {
      const item = this.controller.createTestItem(
        name,
        path.relative(folder.uri.fsPath, name),
        vscode.Uri.file(program),
      );
      item.range = new vscode.Range(0, 0, 0, 0);
      this.launches.set(item, inputFile === undefined ? { program } : { program, inputFile });
      root.children.add(item);
    }
    return root;
  }

  private async run(request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> {
    const run = this.controller.createTestRun(request);
    try {
      for (const suite of this.suites) {
        const items = [...suite.root.children].map(([, item]) => item).filter((item) => isAskedFor(item, request));
        if (items.length > 0 && !token.isCancellationRequested) await this.runSuite(suite, items, run, token);
      }
    } finally {
      run.end();
    }
  }

  private async runSuite(
    { folder, compiler }: Suite,
    items: vscode.TestItem[],
    run: vscode.TestRun,
    token: vscode.CancellationToken,
  ): Promise<void> {
    const waiting = new Map(items.map((item) => [item.id, item]));
    const generated = waiting.get(GENERATED);
    const bugs: Result[] = [];
    const files = [...new Set(items.flatMap(({ uri }) => uri?.fsPath ?? []))];
    const count = vscode.workspace.getConfiguration('pl0', folder).get('test.generate', 50);
    const options = [...(compiler ?? []), ...(generated ? [`--generate=${count}`] : [])];
    items.forEach((item) => run.started(item));
    generated?.children.replace([]);
    const finished = await this.tools.run(
      ['test', '--format=json', ...options, ...(files.length > MOST_NAMED_FILES ? [folder.uri.fsPath] : files)],
      {
        // Relative paths in the compiler's command start there.
        cwd: compiler && folder.uri.fsPath,
        token,
        onOutput: resultReader((result) => {
          const item = waiting.get(result.name);
          if (item !== undefined) show(result, item, run);
          else if (result.name.startsWith(`${GENERATED}-`) && result.status !== 'passed') bugs.push(result);
          waiting.delete(result.name);
        }),
      },
    );
    if (token.isCancellationRequested) return;
    run.appendOutput((finished?.err ?? '').replaceAll('\n', '\r\n'));
    if (generated !== undefined && (finished?.status === 0 || finished?.status === 1)) {
      waiting.delete(GENERATED);
      run.passed(generated);
      for (const bug of bugs) show(bug, await this.itemFor(bug, generated), run);
    }
    waiting.forEach((item) =>
      run.errored(item, new vscode.TestMessage(finished?.err || vscode.l10n.t('The test did not run.'))),
    );
  }

  /** The shrunk program becomes a file, so that it can be opened and debugged. */
  private async itemFor({ name, program, input }: Result, parent: vscode.TestItem): Promise<vscode.TestItem> {
    const folder = (this.context.storageUri ?? this.context.globalStorageUri).fsPath;
    const file = path.join(folder, `${name}.pl0`);
    await mkdir(folder, { recursive: true });
    await writeFile(file, program ?? '');
    const item = this.controller.createTestItem(name, name, vscode.Uri.file(file));
    item.range = new vscode.Range(0, 0, 0, 0);
    this.launches.set(item, { program: file, input });
    parent.children.add(item);
    return item;
  }

  private async debug({ include }: vscode.TestRunRequest): Promise<void> {
    const launch = include?.length === 1 && include[0] !== undefined ? this.launches.get(include[0]) : undefined;
    if (launch === undefined)
      return void vscode.window.showInformationMessage(vscode.l10n.t('Choose a single program to debug.'));
    const folder = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(launch.program));
    await vscode.debug.startDebugging(folder, { ...CURRENT_FILE, ...launch, stopOnEntry: true });
  }
}

/** A compiler is a command, so a workspace that is not trusted cannot run one. */
function compilerOptions(folder: vscode.WorkspaceFolder): string[] | undefined {
  const settings = vscode.workspace.getConfiguration('pl0.test', folder);
  const command = settings.get('compiler', '');
  if (command.trim() === '' || !vscode.workspace.isTrusted) return undefined;
  return [`--compiler=${command}`, ...settings.get<string[]>('options', [])];
}

function isAskedFor(item: vscode.TestItem, { include, exclude }: vscode.TestRunRequest): boolean {
  const covers = (chosen: vscode.TestItem): boolean => chosen === item || chosen === item.parent;
  return (include?.some((chosen) => covers(chosen) || chosen.parent === item) ?? true) && !exclude?.some(covers);
}
