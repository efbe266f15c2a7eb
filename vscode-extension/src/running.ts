import * as path from 'node:path';
import * as vscode from 'vscode';
import type { CommandLine, Tools } from './java';
import type { MisreadFiles } from './misreadFiles';
import { ProgramTerminal } from './programTerminal';
import { targetDocument } from './server';
import { settingsFor } from './settings';

const TERMINAL_PROPERTIES = ['-Dpl0.terminals=012', '-Dpl0.mergeStreams=true'];

interface SourceLink extends vscode.TerminalLink {
  file: vscode.Uri;
  line: number;
  column: number;
}

/** The Run command. */
export function registerRunning(context: vscode.ExtensionContext, tools: Tools, files: MisreadFiles): void {
  let latest: { terminal: vscode.Terminal; file: vscode.Uri } | undefined;

  async function run(uri?: unknown): Promise<void> {
    const file = bytecodeFile(uri) ?? (await savedFile(files, uri));
    const line = file && (await commandLineFor(file, tools));
    if (file === undefined || line === undefined) return;
    latest?.terminal.dispose();
    const env = { ...line.env, PL0_EDITOR_SETTINGS: JSON.stringify(settingsFor(file.fsPath)) };
    const pty = new ProgramTerminal({ ...line, env });
    latest = { file, terminal: vscode.window.createTerminal({ name: `Run ${path.basename(file.fsPath)}`, pty }) };
    latest.terminal.show();
  }

  context.subscriptions.push(
    vscode.commands.registerCommand('pl0.run', run),
    // VS Code finds links by itself, but ends a path at a space.
    vscode.window.registerTerminalLinkProvider({
      provideTerminalLinks: ({ terminal, line }) => (terminal === latest?.terminal ? linksIn(line, latest.file) : []),
      handleTerminalLink: ({ file, line, column }: SourceLink) => showPlace(file, line, column),
    }),
  );
}

function commandLineFor(file: vscode.Uri, tools: Tools): Promise<CommandLine | undefined> {
  const document = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === file.toString());
  // Void runs much faster with the simplest garbage collector.
  return document?.languageId === 'void'
    ? tools.requestedCommandLine(['void', file.fsPath], [...TERMINAL_PROPERTIES, '-XX:+UseSerialGC'])
    : tools.requestedCommandLine(
        [document?.languageId === 'pcode' ? 'run-pcode' : 'run', file.fsPath],
        TERMINAL_PROPERTIES,
      );
}

function linksIn(text: string, file: vscode.Uri): SourceLink[] {
  const startIndex = text.indexOf(file.fsPath);
  const place = startIndex < 0 ? null : /^:(\d+):(\d+)/.exec(text.slice(startIndex + file.fsPath.length));
  if (place === null) return [];
  const length = file.fsPath.length + place[0].length;
  return [{ startIndex, length, file, line: Number(place[1]), column: Number(place[2]) }];
}

/** Puts the cursor at a line and column, both counted from 1. */
export async function showPlace(file: vscode.Uri, line: number, column: number): Promise<void> {
  const place = new vscode.Position(line - 1, column - 1);
  await vscode.window.showTextDocument(file, { selection: new vscode.Range(place, place), viewColumn: columnOf(file) });
}

/** Where a file is on show already, if it is. */
export function columnOf(file: vscode.Uri): vscode.ViewColumn | undefined {
  return vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === file.toString())
    ?.viewColumn;
}

/** The .cl0 file that a command is about, if it is about one. Such a file is no text document. */
export function bytecodeFile(uri?: unknown): vscode.Uri | undefined {
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const file = uri ?? (tab instanceof vscode.TabInputCustom ? tab.uri : undefined);
  return file instanceof vscode.Uri && /\.cl0$/i.test(file.path) ? file : undefined;
}

/** Saves the program that a command is about, and gives its file. */
export async function savedFile(files: MisreadFiles, uri?: unknown): Promise<vscode.Uri | undefined> {
  const document = await targetDocument(uri);
  return document && files.save(document);
}
