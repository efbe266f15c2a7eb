import * as path from 'node:path';
import * as vscode from 'vscode';
import { columnOf } from './running';
import type { MachineState } from './machineState';
import { type ProtocolRange, type Server, targetPl0Document, toRange } from './server';

const SCHEME = 'pl0-code';
const TYPING_PAUSE_MS = 120;

/** The first line says whether the listing is current, so the rows start below it. */
const FIRST_ROW = 1;

interface Row {
  text: string;
  address?: number;
  help?: string;
  range: ProtocolRange;
  statement: ProtocolRange;
}

interface Code {
  hasErrors: boolean;
  isCut: boolean;
  rows: Row[];
}

/** A read-only document beside the source, with the source's code. */
export class CodeView implements vscode.TextDocumentContentProvider {
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  private readonly listings = new Map<string, Code>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly counterpart = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('editor.wordHighlightStrongBackground'),
    outline: '1px dotted',
    outlineColor: new vscode.ThemeColor('contrastActiveBorder'),
  });
  private readonly current = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new vscode.ThemeColor('editor.stackFrameHighlightBackground'),
    after: { contentText: `  ◀ ${vscode.l10n.t('next')}`, fontWeight: 'bold' },
  });

  /** In the source: the text that the next instruction comes from. */
  private readonly origin = vscode.window.createTextEditorDecorationType({
    outline: '1px solid',
    outlineColor: new vscode.ThemeColor('focusBorder'),
    fontWeight: 'bold',
  });
  readonly onDidChange = this.changed.event;

  constructor(
    private readonly server: Server,
    private readonly machine: MachineState,
  ) {}

  register(context: vscode.ExtensionContext): void {
    context.subscriptions.push(
      this.changed,
      this.counterpart,
      this.current,
      this.origin,
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
      vscode.languages.registerHoverProvider(
        { scheme: SCHEME },
        { provideHover: (view, { line }) => this.hover(view.uri, line) },
      ),
      vscode.commands.registerCommand('pl0.showCode', show),
      this.server.onDidAnalyse((source) => this.refreshSoon(source)),
      this.machine.onDidChange(() => this.markCurrentInstruction()),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.markCounterpart(textEditor)),
      vscode.window.onDidChangeVisibleTextEditors(() => this.markAll()),
      vscode.workspace.onDidChangeTextDocument(({ document }) => document.uri.scheme === SCHEME && this.markAll()),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => uri.scheme === SCHEME && this.listings.delete(uri.query)),
    );
  }

  async provideTextDocumentContent(view: vscode.Uri): Promise<string> {
    const fresh = await this.server.request<Code>('pl0/code', vscode.Uri.parse(view.query));
    const code =
      fresh?.hasErrors === false
        ? fresh
        : { isCut: false, rows: [], ...this.listings.get(view.query), hasErrors: true };
    this.listings.set(view.query, code);
    const problem =
      fresh === undefined ? vscode.l10n.t('the source is not open') : vscode.l10n.t('the source has errors');
    const heading = code.hasErrors
      ? `; ${vscode.l10n.t('OUT OF DATE: {0}', problem)}`
      : `; ${vscode.l10n.t('This code follows your typing.')}`;
    return [
      heading,
      ...code.rows.map((row) => row.text),
      ...(code.isCut ? ['; ' + vscode.l10n.t('The rest is left out here; `pl0 list` shows all.')] : []),
    ].join('\n');
  }

  private refreshSoon(source: vscode.Uri): void {
    const key = source.toString();
    if (!this.listings.has(key)) return;
    clearTimeout(this.timers.get(key));
    this.timers.set(
      key,
      setTimeout(() => this.changed.fire(viewOf(source)), TYPING_PAUSE_MS),
    );
  }

  private hover(view: vscode.Uri, line: number): vscode.Hover | undefined {
    const help = this.listings.get(view.query)?.rows[line - FIRST_ROW]?.help;
    return help === undefined ? undefined : new vscode.Hover(help);
  }

  /** The rows of a source's listing, or none while they do not match its text. */
  private rowsOf(source: string): Row[] {
    const code = this.listings.get(source);
    return code === undefined || code.hasErrors ? [] : code.rows;
  }

  private markAll(): void {
    this.markCurrentInstruction();
    if (vscode.window.activeTextEditor !== undefined) this.markCounterpart(vscode.window.activeTextEditor);
  }

  private markCounterpart(editor: vscode.TextEditor): void {
    if (editor !== vscode.window.activeTextEditor) return;
    const { uri } = editor.document;
    const cursor = editor.selection.active;
    for (const other of vscode.window.visibleTextEditors) {
      let ranges: vscode.Range[] = [];
      if (uri.scheme === SCHEME && other.document.uri.toString() === uri.query) {
        const row = this.rowsOf(uri.query)[cursor.line - FIRST_ROW];
        ranges = row === undefined ? [] : [toRange(row.range)];
      } else if (isViewOf(other, uri)) {
        ranges = linesFor(this.rowsOf(uri.toString()), cursor).map((line) => new vscode.Range(line, 0, line, 1000));
      }
      mark(other, this.counterpart, ranges);
    }
  }

  private markCurrentInstruction(): void {
    const { program, drawing } = this.machine;
    const rows = program !== undefined && drawing.picture !== undefined ? this.rowsOf(program.toString()) : [];
    const index = rows.findIndex((row) => row.address === drawing.picture?.p);
    const row = rows[index];
    for (const editor of vscode.window.visibleTextEditors) {
      const isListing = program !== undefined && isViewOf(editor, program);
      const isSource = editor.document.uri.toString() === program?.toString();
      mark(
        editor,
        this.current,
        isListing && row ? [new vscode.Range(index + FIRST_ROW, 0, index + FIRST_ROW, 1000)] : [],
      );
      editor.setDecorations(this.origin, isSource && row ? [toRange(row.range)] : []);
    }
  }
}

/** The instructions of the statement at the cursor, or else of the statements on its line. */
function linesFor(rows: Row[], cursor: vscode.Position): number[] {
  const where = (test: (statement: vscode.Range) => boolean): number[] =>
    rows.flatMap((row, index) => (row.help !== undefined && test(toRange(row.statement)) ? [index + FIRST_ROW] : []));
  const exact = where((statement) => !statement.isEmpty && statement.contains(cursor));
  return exact.length > 0 ? exact : where((statement) => statement.start.line === cursor.line);
}

function mark(editor: vscode.TextEditor, style: vscode.TextEditorDecorationType, ranges: vscode.Range[]): void {
  editor.setDecorations(style, ranges);
  if (ranges[0] !== undefined) editor.revealRange(ranges[0], vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}

function viewOf(source: vscode.Uri): vscode.Uri {
  return vscode.Uri.from({
    scheme: SCHEME,
    path: `/${path.posix.basename(source.path)}.pcode`,
    query: source.toString(),
  });
}

function isViewOf({ document }: vscode.TextEditor, source: vscode.Uri): boolean {
  return document.uri.scheme === SCHEME && document.uri.query === source.toString();
}

/** Beside the source, even where something else has the keyboard. */
function columnBeside(source: vscode.Uri): vscode.ViewColumn {
  const [view, own] = [viewOf(source), source].map(columnOf);
  return view ?? (own === undefined ? vscode.ViewColumn.Beside : own + 1);
}

async function show(uri?: unknown): Promise<void> {
  const source = await targetPl0Document(uri);
  if (source === undefined) return;
  const editor = await vscode.window.showTextDocument(viewOf(source.uri), {
    viewColumn: columnBeside(source.uri),
    preserveFocus: true,
    preview: false,
  });
  // Line numbers beside addresses would only confuse.
  editor.options = { lineNumbers: vscode.TextEditorLineNumbersStyle.Off };
}
