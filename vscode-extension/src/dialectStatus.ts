import * as vscode from 'vscode';
import { type ProtocolRange, type Server, targetPl0Document, toRange } from './server';

const ORIGINS: Record<string, string> = {
  project: 'pl0.json',
  editor: vscode.l10n.t('settings'),
  comment: vscode.l10n.t('comment'),
  default: vscode.l10n.t('default'),
};

interface Status {
  dialect: string;
  source: string;
  origin: string;
  isEditorsChoice: boolean;
  options: { id: string; summary: string; acceptsFile: boolean; edit: { range: ProtocolRange; newText: string } }[];
}

/** Shows the dialect in the status bar, and lets the user switch it. */
export function registerDialectStatus(context: vscode.ExtensionContext, server: Server): void {
  const item = vscode.window.createStatusBarItem('pl0.dialect', vscode.StatusBarAlignment.Right, 100);
  item.name = vscode.l10n.t('PL/0 Dialect');
  item.command = 'pl0.switchDialect';

  async function refresh(): Promise<void> {
    const document = documentInSight();
    const status =
      document?.languageId === 'pl0' ? await server.request<Status>('pl0/status', document.uri) : undefined;
    if (document !== documentInSight()) return;
    if (status === undefined) return item.hide();
    item.text = vscode.l10n.t('Dialect: {0} ({1})', status.dialect, ORIGINS[status.origin] ?? status.origin);
    item.tooltip = vscode.l10n.t('The dialect comes from {0}. Click to switch it.', status.source);
    item.show();
  }

  context.subscriptions.push(
    item,
    server.onDidAnalyse(refresh),
    vscode.window.onDidChangeActiveTextEditor(refresh),
    vscode.commands.registerCommand('pl0.switchDialect', (uri?: unknown) => switchDialect(server, uri)),
  );
}

/** The keyboard may be in a page beside it, such as the walkthrough. */
function documentInSight(): vscode.TextDocument | undefined {
  return (vscode.window.activeTextEditor ?? vscode.window.visibleTextEditors[0])?.document;
}

async function switchDialect(server: Server, uri?: unknown): Promise<void> {
  const document = await targetPl0Document(uri);
  const status = document && (await server.request<Status>('pl0/status', document.uri));
  if (document === undefined || status === undefined) return;
  const items = status.options.map((option) => ({
    label: option.id,
    description: [
      option.id === status.dialect ? vscode.l10n.t('in force') : '',
      option.acceptsFile ? `$(check) ${vscode.l10n.t('fits this file')}` : '',
    ]
      .join('  ')
      .trim(),
    detail: option.summary,
    edit: option.edit,
  }));
  const placeHolder = status.isEditorsChoice
    ? vscode.l10n.t('Choose the dialect for your PL/0 files')
    : vscode.l10n.t('Choose the dialect for this file');
  // The walkthrough, which names a file, may take the keyboard back late. That would close the list.
  const choice = await vscode.window.showQuickPick(items, { placeHolder, ignoreFocusOut: uri !== undefined });
  if (choice === undefined) return;
  if (status.isEditorsChoice) {
    const isGlobal = vscode.workspace.workspaceFolders === undefined;
    await vscode.workspace.getConfiguration('pl0').update('dialect', choice.label, isGlobal);
  } else {
    // The setting would lose to the comment or to pl0.json, and only a comment outranks those.
    const edit = new vscode.WorkspaceEdit();
    edit.replace(document.uri, toRange(choice.edit.range), choice.edit.newText);
    await vscode.workspace.applyEdit(edit);
  }
}
