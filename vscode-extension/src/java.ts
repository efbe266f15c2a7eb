import * as vscode from 'vscode';
import { archiveOptions } from './classArchive';
import { findJava, OLDEST_JAVA } from './findJava';

/** The JVM's own messages must stay off stdout, which carries a protocol. */
const JVM_OPTIONS = [
  '-Xlog:disable',
  '-Xlog:all=warning:stderr',
  '-XX:+DisplayVMOutputToStderr',
  '-Xlog:cds*=off:stderr',
  '-XX:-UsePerfData',
  '-Xms24m',
  // Moving the class archive to a random address would take a tenth of the start.
  '-XX:+UnlockDiagnosticVMOptions',
  '-XX:ArchiveRelocationMode=0',
];

export interface CommandLine {
  command: string;
  args: string[];
  /** The JVM reads option files from its folder, so that is never the workspace. */
  cwd: string;
  env: Record<string, string>;
}

/** Knows how to start the jar that comes with the extension. */
export class Tools {
  private java: Promise<string | undefined> | undefined;

  constructor(private readonly context: vscode.ExtensionContext) {}

  /** Makes the next command look for Java again. */
  forgetJava(): void {
    this.java = undefined;
  }

  /** Undefined if there is no Java, which the user is told once per search. */
  async commandLine(args: string[], properties: string[] = []): Promise<CommandLine | undefined> {
    const command = await (this.java ??= locateJava());
    if (command === undefined) return undefined;
    const jar = this.context.asAbsolutePath('dist/pl0.jar');
    return {
      command,
      args: [...JVM_OPTIONS, ...(await archiveOptions(command, jar)), ...properties, '-jar', jar, ...args],
      cwd: this.context.extensionPath,
      env: environmentFor(args),
    };
  }

  /** For something that the user just asked for, where saying nothing would look like a fault. */
  async requestedCommandLine(args: string[], properties: string[] = []): Promise<CommandLine | undefined> {
    if ((await this.java) === undefined) this.forgetJava();
    return this.commandLine(args, properties);
  }
}

/** Java must be able to open a file of any name. */
function environmentFor(args: string[]): Record<string, string> {
  const inherited = process.env as Record<string, string>;
  // Windows loses characters of arguments, but not of the environment.
  if (process.platform === 'win32') return { ...inherited, PL0_COMMAND_LINE: args.map((arg) => `"${arg}"`).join(' ') };
  // Elsewhere Java reads names in the locale's encoding, and VS Code always passes them as UTF-8.
  return { ...inherited, LC_ALL: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8' };
}

async function locateJava(): Promise<string | undefined> {
  const setting = vscode.workspace.getConfiguration('pl0').get('java.home', '');
  const { executable, rejections } = await findJava(setting, process.env);
  if (executable === undefined) {
    const found = rejections.length > 0 ? ` (${rejections.join('; ')})` : '';
    const message = `PL/0 needs Java ${OLDEST_JAVA} or newer, and found none${found}. Install a JDK such as Eclipse Temurin and restart VS Code, or set pl0.java.home.`;
    void vscode.window.showErrorMessage(message, 'Open Settings').then((choice) => {
      if (choice !== undefined) void vscode.commands.executeCommand('workbench.action.openSettings', 'pl0.java.home');
    });
  }
  return executable;
}
