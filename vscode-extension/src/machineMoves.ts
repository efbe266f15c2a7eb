import * as vscode from 'vscode';
import type { MachineState } from './machineState';
import type { Wish } from './picture';

const THREAD = 1;

/** One instruction forward or back, or to a moment of the timeline. */
export async function moveMachine(
  { session }: MachineState,
  wish: Exclude<Wish, 'ready'>,
  preserveFocus = false,
): Promise<void> {
  if (typeof wish === 'object') {
    await session?.customRequest('pl0/seek', { ...wish, preserveFocus });
  } else {
    await session?.customRequest(wish === 'back' ? 'stepBack' : 'stepIn', {
      threadId: THREAD,
      granularity: 'instruction',
      preserveFocus,
    });
  }
}

export function registerMachineMoves(context: vscode.ExtensionContext, machine: MachineState): void {
  context.subscriptions.push(
    vscode.commands.registerCommand('pl0.stepInstruction', () => moveMachine(machine, 'forward')),
    vscode.commands.registerCommand('pl0.stepInstructionBack', () => moveMachine(machine, 'back')),
  );
}
