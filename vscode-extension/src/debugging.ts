import * as path from 'node:path';
import * as vscode from 'vscode';
import type { AdapterMessage } from './adapterMessage';
import type { Tools } from './java';
import type { MisreadFiles } from './misreadFiles';
import { bytecodeFile, columnOf, savedFile, showPlace } from './running';
import { settingsFor } from './settings';

export const CURRENT_FILE = {
  type: 'pl0',
  request: 'launch',
  name: vscode.l10n.t('Debug this file'),
  program: '${file}',
};

/** Collecting garbage copies the adapter's new checkpoints. With room for few, no move waits long for that. */
const HEAP_OPTIONS = ['-Xms128m', '-Xmn4m', '-XX:+UseSerialGC'];

/** Starts the debug adapter, with or without a launch.json, and asks for the program's input. */
export function registerDebugging(context: vscode.ExtensionContext, tools: Tools, files: MisreadFiles): void {
  context.subscriptions.push(
    vscode.commands.registerCommand('pl0.debug', (uri?: unknown) => debugFile(files, uri)),
    vscode.debug.registerDebugConfigurationProvider('pl0', {
      resolveDebugConfiguration: async (folder, configuration) => {
        const isEmpty = configuration.request === undefined;
        const bytecode = isEmpty ? bytecodeFile() : undefined;
        const stopOnExit = vscode.workspace.getConfiguration('pl0').get<boolean>('debug.stopOnExit');
        if (bytecode !== undefined) return { stopOnExit, ...bytecodeLaunch(bytecode), inputBox: true };
        if (isEmpty && (await showSavedFile(files)) === undefined) return undefined;
        return {
          cwd: folder?.uri.fsPath,
          stopOnExit,
          ...(isEmpty ? CURRENT_FILE : {}),
          ...configuration,
          inputBox: true,
        };
      },
      resolveDebugConfigurationWithSubstitutedVariables: async (_folder, configuration) => {
        const program = path.resolve(String(configuration.cwd ?? ''), String(configuration.program));
        return (await saveAll(files, program)) ? { ...configuration, editorSettings: settingsFor(program) } : undefined;
      },
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory('pl0', {
      createDebugAdapterDescriptor: async () => {
        const line = await tools.requestedCommandLine(['dap'], HEAP_OPTIONS);
        if (line === undefined) throw new Error(vscode.l10n.t('The PL/0 debugger needs Java.'));
        return new vscode.DebugAdapterExecutable(line.command, line.args, { cwd: line.cwd, env: line.env });
      },
    }),
    vscode.debug.registerDebugAdapterTrackerFactory('pl0', { createDebugAdapterTracker: inputBoxes }),
    vscode.debug.registerDebugAdapterTrackerFactory('pl0', {
      createDebugAdapterTracker: () => ({ onDidSendMessage: goToFirstError }),
    }),
  );
}

/**
 * VS Code's own saving before a launch is off for PL/0, since it would save a misread file too.
 * Returns whether the program is saved.
 */
async function saveAll(files: MisreadFiles, program: string): Promise<boolean> {
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty, isUntitled }) => isDirty && !isUntitled)) {
    if ((await files.save(document)) === undefined && document.uri.fsPath === program) return false;
  }
  return true;
}

/** Makes the program the active editor, which is what `${file}` stands for. */
async function showSavedFile(files: MisreadFiles, uri?: unknown): Promise<vscode.Uri | undefined> {
  const file = await savedFile(files, uri);
  if (file !== undefined) await vscode.window.showTextDocument(file, { viewColumn: columnOf(file) });
  return file;
}

/** It stops at once, since breakpoints can be set only in the listing that the debugger opens. */
function bytecodeLaunch(file: vscode.Uri): vscode.DebugConfiguration {
  return { ...CURRENT_FILE, program: file.fsPath, stopOnEntry: true };
}

async function debugFile(files: MisreadFiles, uri?: unknown): Promise<void> {
  const bytecode = bytecodeFile(uri);
  if (bytecode !== undefined) {
    await vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(bytecode), bytecodeLaunch(bytecode));
    return;
  }
  const file = await showSavedFile(files, uri);
  if (file === undefined) return;
  // With no breakpoint, a small program would be over before anything could be seen.
  const hasBreakpoint = vscode.debug.breakpoints.some(
    (point) =>
      point.enabled &&
      (!(point instanceof vscode.SourceBreakpoint) ||
        [point.location.uri.toString(), point.location.uri.query].includes(file.toString())),
  );
  await vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(file), {
    ...CURRENT_FILE,
    stopOnEntry: !hasBreakpoint,
  });
}

function goToFirstError({ body }: AdapterMessage): void {
  const { path: file, line, column } = body?.error?.variables ?? {};
  if (file === undefined) return;
  void vscode.window.showErrorMessage(
    vscode.l10n.t('The program has an error on line {0}. Mend it, and start again.', line ?? ''),
  );
  void showPlace(vscode.Uri.file(file), Number(line), Number(column)).then(() =>
    vscode.commands.executeCommand('editor.action.showHover'),
  );
}

function inputBoxes(session: vscode.DebugSession): vscode.DebugAdapterTracker {
  let open: vscode.CancellationTokenSource | undefined;

  async function ask(prompt?: string): Promise<void> {
    const { token } = (open = new vscode.CancellationTokenSource());
    const text = await vscode.window.showInputBox(
      { title: vscode.l10n.t('Input for the program'), prompt, ignoreFocusOut: true },
      token,
    );
    if (text !== undefined) {
      await session.customRequest('pl0/input', text.trim() === ':eof' ? {} : { text });
    } else if (!token.isCancellationRequested) {
      // The box is gone, and the program still waits.
      vscode.debug.activeDebugConsole.appendLine(vscode.l10n.t('{0} here (:eof ends the input).', prompt ?? ''));
      await vscode.commands.executeCommand('workbench.panel.repl.view.focus');
    }
  }

  return {
    onDidSendMessage({ event, body }: AdapterMessage) {
      // Any later event means that the value came from the debug console, or is no longer wanted.
      if (event !== undefined) open?.cancel();
      if (event === 'pl0/inputNeeded') void ask(body?.prompt);
    },
    onWillStopSession: () => open?.cancel(),
  };
}
