import { homedir } from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';

const VARIABLE = /\$\{([^}]*)\}/g;
/** A variable, a character that a backslash escapes, or a stretch in quotes. */
const PART_OF_COMMAND = /\$\{[^}]*\}|\\["'\\ ]|'[^']*'|"(?:\\.|[^"\\])*"/g;

/** VS Code expands variables such as `${workspaceFolder}` in launch.json, but leaves that to us in settings. */
export function expand(text: string, folder: vscode.WorkspaceFolder, escape = (value: string) => value): string {
  return text.replace(VARIABLE, (variable, name: string) => {
    const value = valueOf(name, folder);
    return value === undefined ? variable : escape(value);
  });
}

/** `pl0 test` splits a command into words as a shell does, so a path such as `/home/My Course` needs quotes. */
export function expandCommand(command: string, folder: vscode.WorkspaceFolder): string {
  return command.replace(PART_OF_COMMAND, (part) => {
    if (part.startsWith('"')) return expand(part, folder, (value) => value.replace(/["\\]/g, '\\$&'));
    if (part.startsWith("'")) return expand(part, folder, escapeInSingleQuotes);
    return expand(part, folder, (value) => `'${escapeInSingleQuotes(value)}'`);
  });
}

function escapeInSingleQuotes(value: string): string {
  return value.replaceAll("'", "'\\''");
}

function valueOf(name: string, folder: vscode.WorkspaceFolder): string | undefined {
  if (name === 'workspaceFolder') return folder.uri.fsPath;
  if (name === 'workspaceFolderBasename') return path.basename(folder.uri.fsPath);
  if (name === 'userHome') return homedir();
  if (name === 'pathSeparator' || name === '/') return path.sep;
  if (name.startsWith('env:')) return process.env[name.slice('env:'.length)] ?? '';
  return vscode.workspace.workspaceFolders?.find((other) => name === `workspaceFolder:${other.name}`)?.uri.fsPath;
}
