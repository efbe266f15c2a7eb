import { copyFile, mkdir } from 'node:fs/promises';
import { constants } from 'node:fs';
import * as vscode from 'vscode';
import { columnOf } from './running';

/** What a button of the walkthrough may ask for, once a program is in sight. */
const COMMANDS: Record<string, string[]> = {
  open: [],
  run: ['pl0.run'],
  dialect: ['pl0.switchDialect'],
  code: ['pl0.showCode'],
  stages: ['pl0.showSyntaxTree'],
  debug: ['pl0.showCode', 'pl0.debug'],
};

/** The walkthrough's buttons. They work on an example of the extension's, so no file or folder need be open. */
export function registerTour(context: vscode.ExtensionContext): void {
  async function showExample(): Promise<vscode.Uri> {
    const folder = vscode.Uri.file(context.globalStorageUri.fsPath);
    const example = vscode.Uri.joinPath(folder, 'factorial.pl0');
    await mkdir(folder.fsPath, { recursive: true });
    // What the user has changed in it stays.
    await copyFile(context.asAbsolutePath('dist/factorial.pl0'), example.fsPath, constants.COPYFILE_EXCL).catch(
      () => undefined,
    );
    await vscode.window.showTextDocument(example, {
      viewColumn: columnOf(example) ?? vscode.ViewColumn.Beside,
      preview: false,
    });
    return example;
  }

  context.subscriptions.push(
    vscode.commands.registerCommand('pl0.tour', async (step: string = 'open') => {
      const example = await showExample();
      // This ticks the step off.
      void vscode.commands.executeCommand('setContext', `pl0.tour.${step}`, true);
      for (const command of COMMANDS[step] ?? []) await vscode.commands.executeCommand(command, example);
    }),
  );
}
