import * as path from 'node:path';
import * as vscode from 'vscode';
import { editorEncoding } from './encodingNames';
import { ungarbled } from './garbledText';
import { type FileFacts, isSource, type Server } from './server';

/** What VS Code shows for bytes that it cannot read. Saving it would lose them for good. */
const UNREADABLE = '\uFFFD';

/** Looks after programs that VS Code has opened in the wrong encoding. */
export class MisreadFiles {
  constructor(private readonly server: Server) {}

  register(context: vscode.ExtensionContext): void {
    context.subscriptions.push(
      vscode.workspace.onDidOpenTextDocument((document) => this.inspect(document)),
      vscode.workspace.onWillSaveTextDocument((event) => {
        if (mayBeMisread(event.document)) event.waitUntil(this.rescue(event.document));
      }),
    );
    vscode.workspace.textDocuments.forEach((document) => void this.inspect(document));
  }

  /** Saves a document, unless that would destroy text; then it says so and gives undefined. */
  async save(document: vscode.TextDocument): Promise<vscode.Uri | undefined> {
    if (!document.isUntitled && !document.isDirty) return document.uri;
    if (!(await isMisread(document))) return vscode.workspace.save(document.uri);
    void this.offerToReopen(document, await this.factsOf(document), vscode.l10n.t('It was not saved.'));
    return undefined;
  }

  private factsOf(document: vscode.TextDocument): Promise<FileFacts | undefined> {
    return this.server.request<FileFacts>('pl0/file', document.uri);
  }

  private async inspect(document: vscode.TextDocument): Promise<void> {
    if (!(await isMisread(document))) return;
    const facts = await this.factsOf(document);
    if (facts?.encoding !== undefined && !facts.isEncodingGuessed) await reopen(document, facts.encoding);
    else await this.offerToReopen(document, facts, vscode.l10n.t('Its text is garbled.'));
  }

  private async offerToReopen(
    document: vscode.TextDocument,
    facts: FileFacts | undefined,
    outcome: string,
  ): Promise<void> {
    const guess = facts?.encoding;
    const choices = [
      ...(guess === undefined ? [] : [vscode.l10n.t('Reopen as {0}', guess)]),
      vscode.l10n.t('Choose Encoding'),
    ];
    const looks =
      guess === undefined
        ? vscode.l10n.t('{0} is in another encoding, but was opened as {1}.', shownName(document), document.encoding)
        : vscode.l10n.t('{0} looks like {1}, but was opened as {2}.', shownName(document), guess, document.encoding);
    const choice = await vscode.window.showWarningMessage(
      `${looks} ${outcome} ${vscode.l10n.t('Reopen it in its own encoding.')}`,
      ...choices,
    );
    if (choice === choices.at(-1)) {
      await vscode.window.showTextDocument(document);
      await vscode.commands.executeCommand('workbench.action.editor.changeEncoding');
    } else if (choice !== undefined && guess !== undefined) {
      await reopen(document, guess);
    }
  }

  /** No extension can stop Ctrl+S or auto-save, but it can put the text right first. */
  private async rescue(document: vscode.TextDocument): Promise<vscode.TextEdit[]> {
    const encoding = (await isMisread(document)) ? (await this.factsOf(document))?.encoding : undefined;
    if (encoding === undefined) return [];
    void vscode.window.showInformationMessage(
      vscode.l10n.t(
        '{0} was {1}, and is now saved as {2} with its text restored.',
        shownName(document),
        encoding,
        document.encoding,
      ),
    );
    return [vscode.TextEdit.replace(wholeOf(document), await restoredText(document, encoding))];
  }
}

function mayBeMisread(document: vscode.TextDocument): boolean {
  return isSource(document) && document.uri.scheme === 'file' && document.getText().includes(UNREADABLE);
}

/** Whether reading the file and writing it back, as VS Code does now, would change its bytes. */
async function isMisread(document: vscode.TextDocument): Promise<boolean> {
  if (!mayBeMisread(document)) return false;
  const { encoding } = document;
  try {
    const bytes = await vscode.workspace.fs.readFile(document.uri);
    const written = await vscode.workspace.encode(await vscode.workspace.decode(bytes, { encoding }), { encoding });
    return !Buffer.from(bytes).equals(written);
  } catch {
    return false; // The file is gone, so nothing can be lost.
  }
}

async function restoredText(document: vscode.TextDocument, javaEncoding: string): Promise<string> {
  const bytes = await vscode.workspace.fs.readFile(document.uri);
  const garbled = await vscode.workspace.decode(bytes, { encoding: document.encoding });
  const right = await vscode.workspace.decode(bytes, { encoding: editorEncoding(javaEncoding) });
  return ungarbled(document.getText(), garbled, right);
}

/** VS Code reopens only a file with no unsaved edits, so those are taken out and put back. */
async function reopen(document: vscode.TextDocument, javaEncoding: string): Promise<void> {
  const edited = document.isDirty ? await restoredText(document, javaEncoding) : undefined;
  if (edited !== undefined) {
    await vscode.window.showTextDocument(document);
    await vscode.commands.executeCommand('workbench.action.files.revert');
  }
  const reopened = await vscode.workspace.openTextDocument(document.uri, { encoding: editorEncoding(javaEncoding) });
  if (edited !== undefined) {
    const edit = new vscode.WorkspaceEdit();
    edit.replace(reopened.uri, wholeOf(reopened), edited);
    await vscode.workspace.applyEdit(edit);
  }
}

function wholeOf(document: vscode.TextDocument): vscode.Range {
  return new vscode.Range(0, 0, document.lineCount, 0);
}

/** A notification would turn `[text](command:...)` in a file's name into a link. */
export function shownName({ uri }: vscode.TextDocument): string {
  return path.posix.basename(uri.path).replaceAll('](', '] (');
}
