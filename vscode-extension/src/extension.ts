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
import { Testing } from './testing';
import { registerTour } from './tour';

let server: Server | undefined;
let testing: Testing | undefined;
let addTesting: () => Testing;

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
  addTesting = () => (testing ??= new Testing(context, tools));
  // A folder of programs has its tests before any file is open.
  void vscode.workspace
    .findFiles('**/{*.pl0,*.void,pl0.json}', '**/node_modules/**', 1)
    .then(([found]) => found && addTesting());
  context.subscriptions.push(vscode.workspace.onDidOpenTextDocument(wakeFor));
  vscode.workspace.textDocuments.forEach(wakeFor);
}

/** Any plain text activates the extension, but only a program starts Java and shows the views. */
function wakeFor(document: vscode.TextDocument): void {
  if (!isSource(document) && document.languageId !== 'pcode') return;
  void vscode.commands.executeCommand('setContext', 'pl0.isActive', true);
  void server?.started();
  addTesting();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
