import { execFile } from 'node:child_process';
import * as vscode from 'vscode';
import type { Tools } from './java';

const LARGEST_LISTING_BYTES = 64 << 20;

interface Listing {
  code: string;
  errors: string;
}

/** Opens a .cl0 file as its listing, which follows the file as the user's compiler rewrites it. */
export function registerBytecodeEditor(context: vscode.ExtensionContext, tools: Tools): void {
  const provider: vscode.CustomReadonlyEditorProvider = {
    openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
    async resolveCustomEditor({ uri }, panel) {
      const { webview } = panel;
      const style = webview.asWebviewUri(vscode.Uri.joinPath(context.extensionUri, 'media/listing.css')).toString();
      let newestRequest = 0;
      const show = async (): Promise<void> => {
        const request = ++newestRequest;
        const listing = await list(uri, tools);
        if (request === newestRequest) webview.html = page(listing, style, webview.cspSource);
      };
      const showIfOurs = (changed: vscode.Uri): unknown => changed.path === uri.path && show();
      const watcher = vscode.workspace.createFileSystemWatcher(
        new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*'),
      );
      watcher.onDidChange(showIfOurs);
      watcher.onDidCreate(showIfOurs);
      panel.onDidDispose(() => {
        newestRequest++;
        watcher.dispose();
      });
      await show();
    },
  };
  context.subscriptions.push(
    vscode.window.registerCustomEditorProvider('pl0.bytecode', provider, {
      webviewOptions: { enableFindWidget: true },
    }),
  );
}

async function list(file: vscode.Uri, tools: Tools): Promise<Listing> {
  if (file.scheme !== 'file') return { code: '', errors: vscode.l10n.t('Only a .cl0 file on disk can be listed.') };
  const line = await tools.commandLine(['list', file.fsPath]);
  if (line === undefined) return { code: '', errors: vscode.l10n.t('Listing this file needs Java.') };
  return new Promise((resolve) => {
    const options = { cwd: line.cwd, env: line.env, encoding: 'buffer', maxBuffer: LARGEST_LISTING_BYTES } as const;
    execFile(line.command, line.args, options, (error, code, errors) =>
      resolve({ code: decode(code), errors: error === null ? '' : errors.toString() || error.message }),
    );
  });
}

/** A file's strings are in whatever encoding its compiler used. */
function decode(bytes: Buffer): string {
  return bytes.toString().includes('\uFFFD') ? bytes.toString('latin1') : bytes.toString();
}

function page({ code, errors }: Listing, style: string, styleSource: string): string {
  const wrongOffsets = new Set([...errors.matchAll(/, offset ([0-9A-F]+) \(byte/g)].map((match) => match[1]));
  const rows = code.split('\n').map((line) => {
    const [, offset, opcode, name, rest] = /^([0-9A-F]+): (\w\w) (\w+)(.*)/.exec(line) ?? [];
    if (rest === undefined) return `<div>${escaped(line)}</div>`;
    const classes = `${name === 'EntryProc' ? 'entry' : ''} ${wrongOffsets.has(offset) ? 'wrong' : ''}`;
    return `<div class="${classes}"><span class="offset">${offset}: ${opcode}</span> <span class="name">${name}</span>${escaped(rest)}</div>`;
  });
  return `<!DOCTYPE html>
    <html lang="en">
      <head>
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${styleSource}">
        <link rel="stylesheet" href="${style}">
      </head>
      <body>
        ${errors === '' ? '' : `<div class="errors" role="alert">${escaped(errors.trim())}</div>`}
        <main>${rows.join('')}</main>
      </body>
    </html>`;
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
