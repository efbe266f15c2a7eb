import * as vscode from 'vscode';
import { SAVED_FOLDER } from './savedFiles';

const CHANGE_PAUSE_MS = 500;
const IGNORED_FOLDERS = [SAVED_FOLDER, '.git', 'node_modules'];

/** Calls back when the list of tests may have changed, once a burst of changes is over. */
export function watchTests(onChange: () => void): vscode.Disposable {
  let timer: NodeJS.Timeout | undefined;
  const soon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onChange, CHANGE_PAUSE_MS);
  };
  const onFile = (file: vscode.Uri): void => {
    const names = vscode.workspace.asRelativePath(file, false).split('/');
    if (!names.some((name) => IGNORED_FOLDERS.includes(name))) soon();
  };
  // Every name counts. A renamed folder gives no events for its files, and pl0.json can include any ending.
  const files = vscode.workspace.createFileSystemWatcher('**/*');
  return vscode.Disposable.from(
    files,
    files.onDidCreate(onFile),
    files.onDidDelete(onFile),
    files.onDidChange((file) => /\/(pl0|\.vscode\/settings)\.json$/.test(file.path) && onFile(file)),
    vscode.workspace.onDidGrantWorkspaceTrust(soon),
    vscode.workspace.onDidChangeWorkspaceFolders(soon),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('pl0.test') && soon()),
    { dispose: () => clearTimeout(timer) },
  );
}
