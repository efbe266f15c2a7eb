import * as vscode from 'vscode';
import { isSource, type ProtocolRange, type Server, toRange } from './server';

const ENTER = /^(\r?\n[ \t]*){1,2}$/;
/** The first word decides a line's indentation, as `end` does. */
const ONLY_FIRST_WORD = /^\s*\S+\s?$/;
const RETRY_MS = 10;

interface Indentation {
  version: number;
  edits: { range: ProtocolRange; newText: string }[];
}

/** Lines that the user has typed one after the other. No others are ever indented. */
interface TypedLines {
  document: vscode.TextDocument;
  first: number;
  last: number;
  /** Set once the user indents the last line by hand, which then stands until Enter. */
  isAdjusted: boolean;
}

/**
 * Has the server indent what is being typed. VS Code's own format-on-type would not do: it drops
 * the answer if the next key comes first.
 */
export class Indenting {
  private typed: TypedLines | undefined;
  private isDue = false;
  private isWorking = false;
  private isEditing = false;

  constructor(private readonly server: Server) {}

  register(context: vscode.ExtensionContext): void {
    context.subscriptions.push(vscode.workspace.onDidChangeTextDocument((event) => this.notice(event)));
    // Someone may have begun a new file before the extension woke up. Each key raised its version.
    const document = vscode.window.activeTextEditor?.document;
    if (document && isIndentedByUs(document) && document.version > document.getText().replaceAll(/\s/g, '').length) {
      this.indent({ document, first: 0, last: document.lineCount - 1, isAdjusted: false });
    }
  }

  private notice({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    if (contentChanges.length === 0 || !isIndentedByUs(document)) return;
    const typed = this.typed?.document === document ? this.typed : undefined;
    // With Enter, VS Code may also clear the blank line that it leaves.
    const [change, ...others] = contentChanges.filter((each) => !onlyIndents(each, document));
    const line = change?.range.start.line ?? 0;
    if (reason !== undefined || others.length > 0 || change?.range.isSingleLine === false) {
      this.typed = undefined;
    } else if (change === undefined) {
      if (typed !== undefined && !this.isEditing) typed.isAdjusted = true;
    } else if (ENTER.test(change.text)) {
      const first = typed?.last === line ? typed.first : line + 1;
      this.indent({ document, first, last: line + 1, isAdjusted: false });
    } else if (typed?.last === line && !change.text.includes('\n')) {
      if (!typed.isAdjusted && ONLY_FIRST_WORD.test(document.lineAt(line).text)) this.indent(typed);
    } else if (document.lineAt(line).text.trim() === change.text && change.text.length === 1) {
      this.indent({ document, first: line, last: line, isAdjusted: false });
    } else {
      this.typed = undefined;
    }
  }

  private indent(lines: TypedLines): void {
    this.typed = lines;
    this.isDue = true;
    if (this.isWorking) return;
    this.isWorking = true;
    void this.catchUp().finally(() => (this.isWorking = false));
  }

  private async catchUp(): Promise<void> {
    while (this.isDue && this.typed !== undefined) {
      this.isDue = false;
      if (!(await this.tryToIndent(this.typed))) {
        this.isDue = true;
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      }
    }
  }

  /** False if the text has moved on meanwhile. */
  private async tryToIndent({ document, first, last }: TypedLines): Promise<boolean> {
    const editor = vscode.window.visibleTextEditors.find((each) => each.document === document);
    if (editor === undefined) return true;
    const { version } = document;
    const answer = await this.server.request<Indentation>('pl0/indent', document.uri, {
      range: { start: { line: first, character: 0 }, end: { line: last, character: 0 } },
      options: { tabSize: editor.options.indentSize, insertSpaces: editor.options.insertSpaces },
    });
    if (answer === undefined) return true;
    if (answer.version !== version || document.version !== version) return false;
    if (answer.edits.length === 0) return true;
    this.isEditing = true;
    try {
      return await editor.edit((builder) => answer.edits.forEach((edit) => apply(edit, builder)), {
        undoStopBefore: false,
        undoStopAfter: false,
      });
    } finally {
      this.isEditing = false;
    }
  }
}

function isIndentedByUs(document: vscode.TextDocument): boolean {
  if (!isSource(document) || document !== vscode.window.activeTextEditor?.document) return false;
  return !['none', 'keep'].includes(vscode.workspace.getConfiguration('editor', document).get('autoIndent', ''));
}

function onlyIndents({ range, text }: vscode.TextDocumentContentChangeEvent, document: vscode.TextDocument): boolean {
  const before = document.getText(new vscode.Range(range.start.line, 0, range.start.line, range.start.character));
  return range.isSingleLine && /^[ \t]*$/.test(before + text);
}

/** An insertion moves the cursor along, where a replacement would select the new text. */
function apply({ range, newText }: Indentation['edits'][number], builder: vscode.TextEditorEdit): void {
  builder.delete(toRange(range));
  builder.insert(toRange(range).end, newText);
}
