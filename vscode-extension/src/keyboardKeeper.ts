import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import type { AdapterMessage } from './adapterMessage';

/** Amid a burst of moves there may be no frame to select, and the Variables view would forget what is unfolded. */
const REST_MS = 100;

/**
 * At a stop, VS Code moves the keyboard into the source, where the next key for a view would be typed.
 * The stop's `preserveFocusHint` prevents that, but then VS Code does not select the new frame either,
 * and goes on showing the old variables. So this selects it.
 */
export class KeyboardKeeper {
  /** Those of any debugger, the oldest first. */
  private readonly sessions = new Set<vscode.DebugSession>();

  constructor(context: vscode.ExtensionContext) {
    if (vscode.debug.activeDebugSession !== undefined) this.sessions.add(vscode.debug.activeDebugSession);
    context.subscriptions.push(
      vscode.debug.onDidStartDebugSession((session) => this.sessions.add(session)),
      vscode.debug.onDidTerminateDebugSession((session) => this.sessions.delete(session)),
      vscode.debug.registerDebugAdapterTrackerFactory('pl0', { createDebugAdapterTracker: followStops }),
    );
  }

  /** An extension cannot name the session whose frame to select. VS Code takes the oldest that has stopped. */
  worksFor(session: vscode.DebugSession | undefined): boolean {
    return [...this.sessions][0] === session;
  }
}

function followStops(session: vscode.DebugSession): vscode.DebugAdapterTracker {
  let hasHint = false;
  let stops = 0;

  async function selectTopFrame(): Promise<void> {
    const stop = stops;
    await sleep(REST_MS);
    try {
      // The adapter answers in order, so after this answer VS Code has the frame too.
      await session.customRequest('threads');
    } catch {
      return; // The session ended in the meantime.
    }
    // Null stands for no session in particular. With no argument, the command fails in some versions.
    if (stop === stops) await vscode.commands.executeCommand('workbench.action.debug.focusProcess', null);
  }

  return {
    onDidSendMessage({ event, body }: AdapterMessage) {
      if (event !== 'stopped') return;
      stops++;
      hasHint = body?.preserveFocusHint === true;
    },
    onWillReceiveMessage(request: AdapterMessage) {
      const asksForTopFrame = request.command === 'stackTrace' && request.arguments?.startFrame === 0;
      if (hasHint && asksForTopFrame) void selectTopFrame();
    },
  };
}
