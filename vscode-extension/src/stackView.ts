import * as vscode from 'vscode';
import { KeyboardKeeper } from './keyboardKeeper';
import { moveMachine } from './machineMoves';
import type { Wish, Words } from './picture';
import type { MachineState } from './machineState';

const WORDS: Words = {
  timeline: vscode.l10n.t('Timeline of the run'),
  back: vscode.l10n.t('One instruction back'),
  forward: vscode.l10n.t('One instruction forward'),
  position: vscode.l10n.t('instruction {0} of {1}'),
  openPosition: vscode.l10n.t('instruction {0} of at least {1}'),
  empty: vscode.l10n.t('The stack appears here when a PL/0 program stops in the debugger.'),
  dynamicLink: vscode.l10n.t('dynamic link'),
  staticLink: vscode.l10n.t('static link'),
  moreFrames: vscode.l10n.t('{0} more frames'),
};

/** The Stack Machine view. Its page is fixed; program text reaches it only as data. */
export function registerStackView(context: vscode.ExtensionContext, machine: MachineState): void {
  const keeper = new KeyboardKeeper(context);
  context.subscriptions.push(
    machine.onDidChange(() => {
      const isFirstStop = machine.drawing.picture !== undefined && machine.drawing.previous === undefined;
      if (isFirstStop && vscode.workspace.getConfiguration('pl0').get('debug.showStackMachine')) {
        void vscode.commands.executeCommand('pl0.stackMachine.focus', { preserveFocus: true });
      }
    }),
    vscode.window.registerWebviewViewProvider('pl0.stackMachine', {
      resolveWebviewView({ webview, onDidDispose }) {
        const asset = (file: string): string =>
          webview.asWebviewUri(vscode.Uri.joinPath(context.extensionUri, file)).toString();
        const send = (): void => void webview.postMessage(machine.drawing);
        // The page asks once it has loaded, which it does anew each time it comes into sight.
        const grant = (wish: Wish): void => {
          if (wish === 'ready') return send();
          moveMachine(machine, wish, keeper.worksFor(machine.session)).catch(send);
        };
        const listeners = vscode.Disposable.from(machine.onDidChange(send), webview.onDidReceiveMessage(grant));
        onDidDispose(() => void listeners.dispose());
        webview.options = { enableScripts: true, localResourceRoots: [context.extensionUri] };
        webview.html = `<!DOCTYPE html>
          <html lang="${vscode.env.language}">
            <head>
              <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src ${webview.cspSource}">
              <link rel="stylesheet" href="${asset('media/stack.css')}">
            </head>
            <body data-words="${encodeURIComponent(JSON.stringify(WORDS))}"><script src="${asset('dist/stack.js')}"></script></body>
          </html>`;
      },
    }),
  );
}
