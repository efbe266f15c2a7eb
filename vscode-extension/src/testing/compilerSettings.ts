import path from 'node:path';
import * as vscode from 'vscode';
import { readJsonFile } from './jsonFile';
import { expand, expandCommand } from './variables';

/** What the settings say about the student's compiler, as options of `pl0 test`. */
export interface Compiler {
  /** The options for the folder's own programs. */
  options: string[];
  /** The options for generated programs. */
  generatingOptions: string[];
  generatedCount: number;
}

/** A compiler is a command, so a workspace that is not trusted has none. */
export function compilerOf(folder: vscode.WorkspaceFolder): Compiler | undefined {
  const command = textSetting('compiler', folder);
  if (command === '' || !vscode.workspace.isTrusted) return undefined;
  const settings = vscode.workspace.getConfiguration('pl0.test', folder);
  const vm = textSetting('vm', folder);
  const profile = textSetting('profile', folder);
  const options = [`--compiler=${expandCommand(command, folder)}`];
  if (vm !== '') options.push(`--vm=${expandCommand(vm, folder)}`);
  if (profile !== '') options.push(`--profile=${expand(profile, folder)}`);
  options.push(...settings.get<string[]>('options', []).map((option) => expand(String(option), folder)));
  const generatedCount = settings.get('generate', 50);
  return {
    options: withoutGenerating(options),
    generatingOptions: [...options, `--generate=${generatedCount}`],
    generatedCount,
  };
}

/** Whether the user has named a compiler, even if we may not run it yet. */
export async function namesCompiler(folder: vscode.WorkspaceFolder): Promise<boolean> {
  if (textSetting('compiler', folder) !== '') return true;
  if (vscode.workspace.isTrusted) return false;
  // VS Code hides the setting until the workspace is trusted. We only look whether it is there, and never use it.
  const { workspaceFile } = vscode.workspace;
  const ofFolder = await readJsonFile(path.join(folder.uri.fsPath, '.vscode', 'settings.json'));
  const ofWorkspace = workspaceFile && (await readJsonFile(workspaceFile.fsPath)).settings;
  return [ofFolder, ofWorkspace].some((settings) => (settings as typeof ofFolder | undefined)?.['pl0.test.compiler']);
}

function textSetting(key: string, folder: vscode.WorkspaceFolder): string {
  const value = vscode.workspace.getConfiguration('pl0.test', folder).get(key);
  return typeof value === 'string' ? value.trim() : '';
}

/** These two options make `pl0 test` generate programs, even when only files were asked for. */
function withoutGenerating(options: string[]): string[] {
  const isOption = (word: string): boolean => /^--(seed|generate)(=|$)/.test(word);
  const takesNextWord = (word = ''): boolean => /^--(seed|generate)$/.test(word);
  return options.filter((word, index) => !isOption(word) && !takesNextWord(options[index - 1]));
}
