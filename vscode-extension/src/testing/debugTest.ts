import * as vscode from 'vscode';
import { CURRENT_FILE } from '../debugging';
import type { Tools } from '../java';
import { compilerOf } from './compilerSettings';
import { CompilerSuite } from './compilerSuite';
import { needsTrust } from './messages';
import { explanationIn, type Result, resultReader } from './report';
import type { Case, Suite } from './suite';

/** Starts the debugger on a test, with the input that the test has. For a compiler's test, it steps that one's code. */
export async function debugTest(tools: Tools, suite: Suite, item: vscode.TestItem): Promise<void> {
  const test = suite.cases.get(item);
  if (!(suite instanceof CompilerSuite)) {
    if (test !== undefined) await start(suite, { program: test.program, ...inputOf(test, '') });
    return;
  }
  const finding = suite.findings.get(item);
  if (finding?.savedAs !== undefined) {
    await debugCode(suite, finding.savedAs, finding.result, { input: finding.result.input ?? '' });
  } else if (test !== undefined) {
    const result = await compile(tools, suite, test);
    if (result === undefined) return;
    // If the row holds another program, then the code is that program's.
    const own = result.program === undefined ? result : { ...result, code: undefined, bytecode: undefined };
    await debugCode(suite, suite.savedNameOf(item), own, inputOf(test, result.input ?? ''));
  }
}

/** Without any input, the debugger would ask for some. */
function inputOf({ inputFile }: Case, otherwise: string): object {
  return inputFile === undefined ? { input: otherwise } : { inputFile };
}

/** Compiles a program anew, since the program or the compiler may have changed since the last run. */
async function compile(tools: Tools, { folder }: CompilerSuite, test: Case): Promise<Result | undefined> {
  const compiler = compilerOf(folder);
  if (compiler === undefined) return showError(needsTrust());
  const results: Result[] = [];
  const progress = {
    location: vscode.ProgressLocation.Notification,
    title: vscode.l10n.t('Running your compiler...'),
    cancellable: true,
  };
  return vscode.window.withProgress(progress, async (_progress, token) => {
    const finished = await tools.run(['test', '--format=json', ...compiler.options, '--no-shrink', test.program], {
      cwd: folder.uri.fsPath,
      token,
      onOutput: resultReader((result) => results.push(result)),
    });
    if (finished === undefined || token.isCancellationRequested) return undefined;
    return results.find(({ name }) => name === test.name) ?? showNoCode(explanationIn(finished.err));
  });
}

async function debugCode(suite: CompilerSuite, name: string, result: Result, input: object): Promise<void> {
  const program = suite.saved.saveCode(name, result);
  if (program === undefined) return showNoCode(result.message);
  await start(suite, { program, machine: result.machine, ...input });
}

async function start({ folder }: Suite, launch: object): Promise<void> {
  await vscode.debug.startDebugging(folder, { ...CURRENT_FILE, ...launch, stopOnEntry: true });
}

function showNoCode(reason: string): undefined {
  return showError(vscode.l10n.t('Your compiler gave no code that the debugger can run. The test says: {0}', reason));
}

function showError(message: string): undefined {
  // A notification would turn `[text](target)` in a compiler's output into a link.
  void vscode.window.showErrorMessage(message.replaceAll('](', '] ('));
  return undefined;
}
