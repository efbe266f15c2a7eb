import * as vscode from 'vscode';
import { CodeView } from './codeView';
import { registerDebugging } from './debugging';
import { registerDialectStatus } from './dialectStatus';
import { Tools } from './java';
import { MachineState } from './machineState';
import { registerRunning } from './running';
import { Server } from './server';
import { registerStackView } from './stackView';

let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const tools = new Tools(context);
  const machine = new MachineState(context);
  server = new Server(context, tools);
  registerDialectStatus(context, server);
  registerRunning(context, tools);
  registerDebugging(context, tools);
  registerStackView(context, machine);
  new CodeView(server, machine).register(context);
  await vscode.commands.executeCommand('setContext', 'pl0.isActive', true);
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
