import * as vscode from 'vscode';
import type { Drawing, Picture } from './picture';

interface AdapterMessage {
  event?: string;
  command?: string;
}

/** Follows the machine of the running debug session, for the views that show it. */
export class MachineState {
  private readonly changed = new vscode.EventEmitter<void>();

  readonly onDidChange = this.changed.event;
  drawing: Drawing = {};
  program: vscode.Uri | undefined;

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
      const picture = (await session.customRequest('pl0/machine', {})) as Picture | undefined;
      this.program = vscode.Uri.file(String(session.configuration.program));
      this.show(picture?.frames && picture); // Void runs on no machine.
    } catch {
      this.show(undefined); // The session ended in the meantime.
    }
  }

  private show(picture: Picture | undefined): void {
    this.drawing = { picture, previous: picture && this.drawing.picture };
    this.changed.fire();
  }
}
