import * as vscode from 'vscode';
import { DidChangeConfigurationNotification, LanguageClient } from 'vscode-languageclient/node';
import type { Tools } from './java';
import { editorSettings } from './settings';
import { traceChannel } from './traceChannel';

const LANGUAGES = ['pl0', 'void'];

/** The listings that we draw ourselves are P-code too, but need no checking. */
const CODE_FILES = ['file', 'untitled'].map((scheme) => ({ language: 'pcode', scheme }));

/** Whether a document is a program's source. */
export function isSource({ languageId }: vscode.TextDocument): boolean {
  return LANGUAGES.includes(languageId);
}

/** The language server, which may be absent or restarting. */
export class Server {
  private readonly analysed = new vscode.EventEmitter<vscode.Uri>();
  private readonly log = vscode.window.createOutputChannel('PL/0', { log: true });
  private client: LanguageClient | undefined;
  private lastRestart: Promise<void> | undefined;

  /** Fires when the server has looked at a document anew, after an edit or a change of settings. */
  readonly onDidAnalyse = this.analysed.event;

  constructor(
    context: vscode.ExtensionContext,
    private readonly tools: Tools,
  ) {
    context.subscriptions.push(
      this.analysed,
      this.log,
      vscode.commands.registerCommand('pl0.restartServer', () => this.restart()),
      vscode.workspace.onDidChangeConfiguration(async (change) => {
        if (change.affectsConfiguration('pl0.java')) {
          await this.restart();
        } else if (change.affectsConfiguration('pl0') && this.client?.isRunning()) {
          await this.client.sendNotification(DidChangeConfigurationNotification.type, {
            settings: { pl0: editorSettings() },
          });
        }
      }),
    );
  }

  /** Starts it unless that was tried before. */
  started(): Promise<void> {
    return this.lastRestart ?? this.restart();
  }

  restart(): Promise<void> {
    // A failed start is reported by the client library, and must not block the next one.
    this.lastRestart = Promise.resolve(this.lastRestart)
      .then(() => this.stop())
      .then(() => this.start())
      .catch((error: unknown) => this.log.error(String(error)));
    return this.lastRestart;
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    if (client?.isRunning()) await client.dispose();
  }

  private async start(): Promise<void> {
    this.tools.forgetJava();
    const line = await this.tools.commandLine(['lsp']);
    if (line === undefined) return;
    this.client = new LanguageClient(
      'pl0',
      'PL/0',
      { command: line.command, args: line.args, options: { cwd: line.cwd, env: line.env } },
      {
        documentSelector: [...LANGUAGES.map((language) => ({ language })), ...CODE_FILES],
        outputChannel: this.log,
        traceOutputChannel: traceChannel(this.log),
        initializationOptions: () => ({ pl0: editorSettings(), clientCommands: ['pl0.run', 'pl0.debug'] }),
        middleware: {
          workspace: { configuration: (params) => params.items.map(() => editorSettings()) },
          handleDiagnostics: (uri, diagnostics, next) => {
            next(uri, diagnostics);
            this.analysed.fire(uri);
          },
        },
      },
    );
    await this.client.start();
  }

  /** One of the server's own requests about a document; undefined if there is no answer to be had. */
  async request<T>(method: string, uri: vscode.Uri, parameters: object = {}): Promise<T | undefined> {
    await this.started();
    if (!this.client?.isRunning()) return undefined;
    const textDocument = { uri: this.client.code2ProtocolConverter.asUri(uri) };
    return (
      (await this.client.sendRequest<T | null>(method, { textDocument, ...parameters }).catch(() => null)) ?? undefined
    );
  }
}

/** The answer to `pl0/file`. */
export interface FileFacts {
  isProgram: boolean;
  looksLikeProgram: boolean;
  isCode: boolean;
  encoding?: string;
  isEncodingGuessed: boolean;
}

export interface ProtocolRange {
  start: { line: number; character: number };
  end: { line: number; character: number };
}

export function toRange({ start, end }: ProtocolRange): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** The document that a command is about: the one it was given, or else the one in sight. */
export async function targetDocument(uri?: unknown): Promise<vscode.TextDocument | undefined> {
  if (uri instanceof vscode.Uri || typeof uri === 'string') {
    return vscode.workspace.openTextDocument(typeof uri === 'string' ? vscode.Uri.parse(uri) : uri);
  }
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const document = editors.find((editor) => editor !== undefined && isProgram(editor.document))?.document;
  if (document === undefined)
    void vscode.window.showInformationMessage(vscode.l10n.t('Open a PL/0 or Void file first.'));
  return document;
}

/** The same for a command that means nothing in Void. */
export async function targetPl0Document(uri?: unknown): Promise<vscode.TextDocument | undefined> {
  const document = await targetDocument(uri);
  if (document?.languageId !== 'void') return document;
  void vscode.window.showInformationMessage(
    vscode.l10n.t('This command is for PL/0. Void has no P-code and no dialects.'),
  );
  return undefined;
}

function isProgram(document: vscode.TextDocument): boolean {
  return isSource(document) || (document.languageId === 'pcode' && document.uri.scheme === 'file');
}
