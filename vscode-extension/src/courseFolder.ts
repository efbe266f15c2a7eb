import { existsSync } from 'node:fs';
import * as vscode from 'vscode';
import type { Tools } from './java';

/** The command Set Up Course Folder, which runs `pl0 init`. */
export function registerCourseFolder(context: vscode.ExtensionContext, tools: Tools): void {
  let report: vscode.OutputChannel | undefined;

  async function setUp(uri?: unknown): Promise<void> {
    const folder = uri instanceof vscode.Uri ? uri : await chooseFolder();
    if (folder === undefined) return;
    const settings = vscode.Uri.joinPath(folder, 'pl0.json');
    const exists = existsSync(settings.fsPath);
    if (exists && !(await mayReplace())) return;
    const progress = {
      location: vscode.ProgressLocation.Notification,
      title: vscode.l10n.t('Looking at the files...'),
    };
    const finished = await vscode.window.withProgress(progress, () =>
      tools.run(['init', ...(exists ? ['--force'] : []), folder.fsPath]),
    );
    if (finished === undefined) return;
    if (report === undefined)
      context.subscriptions.push((report = vscode.window.createOutputChannel(vscode.l10n.t('PL/0 Course Folder'))));
    report.replace(finished.out + finished.err);
    report.show(true);
    if (finished.status === 0) await vscode.window.showTextDocument(settings, { viewColumn: vscode.ViewColumn.Beside });
  }

  context.subscriptions.push(vscode.commands.registerCommand('pl0.setUpCourseFolder', setUp));
}

async function chooseFolder(): Promise<vscode.Uri | undefined> {
  const open = vscode.workspace.workspaceFolders ?? [];
  if (open.length > 0) return (open.length === 1 ? open[0] : await vscode.window.showWorkspaceFolderPick())?.uri;
  const chosen = await vscode.window.showOpenDialog({
    canSelectFiles: false,
    canSelectFolders: true,
    title: vscode.l10n.t("Choose your course's folder"),
  });
  return chosen?.[0];
}

async function mayReplace(): Promise<boolean> {
  const detail = vscode.l10n.t('The present one is kept as pl0.json.bak.');
  return (
    (await vscode.window.showWarningMessage(
      vscode.l10n.t('This folder has a pl0.json. Replace it?'),
      { modal: true, detail },
      vscode.l10n.t('Replace'),
    )) !== undefined
  );
}
