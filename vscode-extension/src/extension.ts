import * as vscode from 'vscode';
import { registerBytecodeEditor } from './bytecodeEditor';
import { CodeView } from './codeView';
import { registerDebugging } from './debugging';
import { registerDialectStatus } from './dialectStatus';
import { Indenting } from './indenting';
import { Tools } from './java';
import { MachineState } from './machineState';
import { MisreadFiles } from './misreadFiles';
import { registerOtherEndings } from './otherEndings';
import { registerRunning } from './running';
import { isSource, Server } from './server';
import { registerStackView } from './stackView';
import { registerCourseFolder } from './courseFolder';
import { registerMachineMoves } from './machineMoves';
import { registerStageViews } from './stageView';
import { registerTesting } from './testing/panel';
import { registerTour } from './tour';

let server: Server | undefined;
let addTesting: () => void;

export function activate(context: vscode.ExtensionContext): void {
  const tools = new Tools(context);
  const machine = new MachineState(context);
  server = new Server(context, tools);
  const files = new MisreadFiles(server);
  files.register(context);
  registerOtherEndings(context, server);
  registerDialectStatus(context, server);
  registerRunning(context, tools, files);
  registerDebugging(context, tools, files);
  registerStackView(context, machine);
  registerBytecodeEditor(context, tools);
  new Indenting(server).register(context);
  new CodeView(server, machine).register(context);
  registerStageViews(context, server);
  registerMachineMoves(context, machine);
  registerCourseFolder(context, tools);
  registerTour(context);
  addTesting = registerTesting(context, tools);
  context.subscriptions.push(vscode.workspace.onDidOpenTextDocument(wakeFor));
  vscode.workspace.textDocuments.forEach(wakeFor);
}

/** The extension is active in every window, to see a compiler being named. Only a program starts Java and shows the views. */
function wakeFor(document: vscode.TextDocument): void {
  if (!isSource(document) && document.languageId !== 'pcode') return;
  void vscode.commands.executeCommand('setContext', 'pl0.isActive', true);
  void server?.started();
  addTesting();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
