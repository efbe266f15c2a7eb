import * as path from 'node:path';
import * as vscode from 'vscode';
import type { Tools } from './java';
import { ProgramTerminal } from './programTerminal';
import { targetDocument } from './server';
import { editorSettings } from './settings';

/** The Run command. */
export function registerRunning(context: vscode.ExtensionContext, tools: Tools): void {
  let terminal: vscode.Terminal | undefined;
  context.subscriptions.push(
    vscode.commands.registerCommand('pl0.run', async (uri?: unknown) => {
      const file = bytecodeFile(uri) ?? (await savedFile(uri));
      const line =
        file &&
        (await tools.requestedCommandLine(['run', file.fsPath], ['-Dpl0.terminals=012', '-Dpl0.mergeStreams=true']));
      if (file === undefined || line === undefined) return;
      terminal?.dispose();
      const pty = new ProgramTerminal(line, { ...process.env, PL0_EDITOR_SETTINGS: JSON.stringify(editorSettings()) });
      terminal = vscode.window.createTerminal({ name: `Run ${path.basename(file.fsPath)}`, pty });
      terminal.show();
    }),
  );
}

/** The .cl0 file that a command is about, if it is about one. Such a file is no text document. */
function bytecodeFile(uri?: unknown): vscode.Uri | undefined {
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const file = uri ?? (tab instanceof vscode.TabInputCustom ? tab.uri : undefined);
  return file instanceof vscode.Uri && /\.cl0$/i.test(file.path) ? file : undefined;
}

/** Saves the program that a command is about, and gives its file. */
export async function savedFile(uri?: unknown): Promise<vscode.Uri | undefined> {
  const document = await targetDocument(uri);
  if (document === undefined) return undefined;
  return document.isUntitled || document.isDirty ? vscode.workspace.save(document.uri) : document.uri;
}
