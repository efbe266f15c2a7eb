import * as vscode from 'vscode';
import type { Tools } from './java';
import { savedFile } from './running';
import { editorSettings } from './settings';

const CURRENT_FILE = { type: 'pl0', request: 'launch', name: 'Debug this PL/0 file', program: '${file}' };

/** Starts the debug adapter, with or without a launch.json, and asks for the program's input. */
export function registerDebugging(context: vscode.ExtensionContext, tools: Tools): void {
  context.subscriptions.push(
    vscode.commands.registerCommand('pl0.debug', debugFile),
    vscode.debug.registerDebugConfigurationProvider('pl0', {
      resolveDebugConfiguration: async (folder, configuration) => {
        const isEmpty = configuration.request === undefined;
        if (isEmpty && (await showSavedFile()) === undefined) return undefined;
        return {
          cwd: folder?.uri.fsPath,
          ...(isEmpty ? CURRENT_FILE : {}),
          ...configuration,
          editorSettings: editorSettings(),
        };
      },
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory('pl0', {
      createDebugAdapterDescriptor: async () => {
        const line = await tools.requestedCommandLine(['dap']);
        if (line === undefined) throw new Error('The PL/0 debugger needs Java.');
        return new vscode.DebugAdapterExecutable(line.command, line.args, { cwd: line.cwd });
      },
    }),
    vscode.debug.registerDebugAdapterTrackerFactory('pl0', { createDebugAdapterTracker: inputBoxes }),
  );
}

/** Makes the program the active editor, which is what `${file}` stands for. */
async function showSavedFile(uri?: unknown): Promise<vscode.Uri | undefined> {
  const file = await savedFile(uri);
  const visible = vscode.window.visibleTextEditors.find(
    (editor) => editor.document.uri.toString() === file?.toString(),
  );
  if (file !== undefined) await vscode.window.showTextDocument(file, { viewColumn: visible?.viewColumn });
  return file;
}

async function debugFile(uri?: unknown): Promise<void> {
  const file = await showSavedFile(uri);
  if (file === undefined) return;
  // With no breakpoint, a small program would be over before anything could be seen.
  const hasBreakpoint = vscode.debug.breakpoints.some(
    (point) =>
      point.enabled &&
      (!(point instanceof vscode.SourceBreakpoint) || point.location.uri.toString() === file.toString()),
  );
  await vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(file), {
    ...CURRENT_FILE,
    stopOnEntry: !hasBreakpoint,
  });
}

interface AdapterMessage {
  event?: string;
  body?: { prompt?: string };
}

function inputBoxes(session: vscode.DebugSession): vscode.DebugAdapterTracker {
  let open: vscode.CancellationTokenSource | undefined;
  async function ask(prompt?: string): Promise<void> {
    open = new vscode.CancellationTokenSource();
    const text = await vscode.window.showInputBox(
      { title: 'Input for the PL/0 program', prompt, ignoreFocusOut: true },
      open.token,
    );
    if (text !== undefined) await session.customRequest('pl0/input', { text });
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
