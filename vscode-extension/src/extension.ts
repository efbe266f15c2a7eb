import * as vscode from 'vscode';
import { registerBytecodeEditor } from './bytecodeEditor';
import { CodeView } from './codeView';
import { registerDebugging } from './debugging';
import { registerDialectStatus } from './dialectStatus';
import { Tools } from './java';
import { MachineState } from './machineState';
import { registerRunning } from './running';
import { Server } from './server';
import { registerStackView } from './stackView';
import { SyntaxTreeView } from './syntaxTreeView';

let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const tools = new Tools(context);
  const machine = new MachineState(context);
  server = new Server(context, tools);
  registerDialectStatus(context, server);
  registerRunning(context, tools);
  registerDebugging(context, tools);
  registerStackView(context, machine);
  registerBytecodeEditor(context, tools);
  new CodeView(server, machine).register(context);
  new SyntaxTreeView(server).register(context);
  await vscode.commands.executeCommand('setContext', 'pl0.isActive', true);
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
