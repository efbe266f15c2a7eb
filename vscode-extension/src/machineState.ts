import * as vscode from 'vscode';
import type { AdapterMessage } from './adapterMessage';
import type { Drawing, Picture, Timeline } from './picture';

/** Follows the machine of the running debug session, for the views that show it. */
export class MachineState {
  private readonly changed = new vscode.EventEmitter<void>();

  readonly onDidChange = this.changed.event;
  drawing: Drawing = {};
  program: vscode.Uri | undefined;
  session: vscode.DebugSession | undefined;

  constructor(context: vscode.ExtensionContext) {
    context.subscriptions.push(
      this.changed,
      vscode.debug.registerDebugAdapterTrackerFactory('pl0', {
        createDebugAdapterTracker: (session) => ({
          onDidSendMessage: ({ event, command }: AdapterMessage) => {
            if (event === 'stopped' || event === 'invalidated') void this.read(session);
            if (event === 'terminated' || command === 'restart') this.show(undefined);
          },
          onWillStopSession: () => this.show(undefined),
        }),
      }),
    );
  }

  private async read(session: vscode.DebugSession): Promise<void> {
    try {
      const [picture, timeline] = (await Promise.all([
        session.customRequest('pl0/machine', {}),
        session.customRequest('pl0/timeline', {}),
      ])) as [Picture | undefined, Timeline | undefined];
      this.session = session;
      this.program = vscode.Uri.file(String(session.configuration.program));
      this.show(picture?.frames && picture, timeline); // Void runs on no machine.
    } catch {
      this.show(undefined); // The session ended in the meantime.
    }
  }

  private show(picture: Picture | undefined, timeline?: Timeline): void {
    this.drawing = { picture, previous: picture && this.drawing.picture, timeline };
    void vscode.commands.executeCommand('setContext', 'pl0.hasMachine', picture !== undefined);
    this.changed.fire();
  }
}
