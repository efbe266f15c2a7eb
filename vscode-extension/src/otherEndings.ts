import { readFile } from 'node:fs/promises';
import * as path from 'node:path';
import * as vscode from 'vscode';
import { shownName } from './misreadFiles';
import { type FileFacts, isSource, type Server } from './server';

/** Only a first sieve, so that Java does not start for every note. The server decides. */
const MAY_BE_PROGRAM = /\bbegin\b[^]*\bend\b|:=|^\s*(var|const|procedure)\b[^;]*;/im;
const MAY_BE_INSTRUCTION = /^.{0,24}\d[\s,]+-?\d+\)?\s*$/;
const SAMPLE_CHARACTERS = 4000;
/** The user's answer for this workspace; absent until they have been asked. */
const ANSWER = 'treatsLookalikesAsPl0';

/** Opens files as PL/0 that do not end in .pl0: those that a pl0.json includes, and lookalikes. A listing opens as P-code. */
export function registerOtherEndings(context: vscode.ExtensionContext, server: Server): void {
  // Each is looked at once, so that the user can switch it to another language.
  const seen = new WeakSet<vscode.TextDocument>();
  let answer: Promise<boolean> | undefined;

  async function ask(document: vscode.TextDocument): Promise<boolean> {
    const earlier = context.workspaceState.get<boolean>(ANSWER);
    if (earlier !== undefined) return earlier;
    await context.workspaceState.update(ANSWER, false);
    const yes = vscode.l10n.t('Treat as PL/0');
    const choice = await vscode.window.showInformationMessage(
      vscode.l10n.t('{0} looks like PL/0. Treat such files in this workspace as PL/0?', shownName(document)),
      yes,
      vscode.l10n.t('No'),
    );
    await context.workspaceState.update(ANSWER, choice === yes);
    return choice === yes;
  }

  async function inspect(document: vscode.TextDocument): Promise<void> {
    seen.add(document);
    if (isSource(document) || document.languageId === 'pcode' || !['file', 'git'].includes(document.uri.scheme)) return;
    const isPlain = document.languageId === 'plaintext';
    const sample = document.getText(
      new vscode.Range(new vscode.Position(0, 0), document.positionAt(SAMPLE_CHARACTERS)),
    );
    const mayLookLikeIt =
      isPlain &&
      (MAY_BE_PROGRAM.test(sample) || sample.split('\n').filter((line) => MAY_BE_INSTRUCTION.test(line)).length > 1);
    if (!mayLookLikeIt && !(await hasInclude(path.dirname(document.uri.fsPath)))) return;
    const facts = await server.request<FileFacts>('pl0/file', document.uri);
    if (isPlain && facts?.isCode && !document.isClosed) {
      await vscode.languages.setTextDocumentLanguage(document, 'pcode');
      return;
    }
    const isProgram = facts?.isProgram || (isPlain && facts?.looksLikeProgram && (await (answer ??= ask(document))));
    if (isProgram && !document.isClosed) await vscode.languages.setTextDocumentLanguage(document, 'pl0');
  }

  const inspectAll = (): void => vscode.workspace.textDocuments.forEach((document) => void inspect(document));
  const projects = vscode.workspace.createFileSystemWatcher('**/pl0.json');
  context.subscriptions.push(
    projects,
    projects.onDidCreate(inspectAll),
    projects.onDidChange(inspectAll),
    vscode.workspace.onDidOpenTextDocument((document) => seen.has(document) || inspect(document)),
  );
  inspectAll();
}

/** Whether the nearest pl0.json may include files. */
async function hasInclude(folder: string): Promise<boolean> {
  const settings = await readFile(path.join(folder, 'pl0.json'), 'latin1').catch(() => undefined);
  // In UTF-16 there is a zero beside each letter.
  if (settings !== undefined) return settings.replaceAll('\0', '').includes('include');
  return path.dirname(folder) !== folder && hasInclude(path.dirname(folder));
}
