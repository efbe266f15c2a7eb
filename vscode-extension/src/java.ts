import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { editorSettings, language } from './settings';
import { archiveOptions } from './classArchive';
import { findJava, OLDEST_JAVA } from './findJava';
import { endProcessTree } from './processTree';
import { yieldToUser } from './usersJavaOptions';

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
  // Generating code for calls by reflection pauses for longer than it saves. Old and new Javas name that differently.
  '-Dsun.reflect.inflationThreshold=2147483647',
  '-Djdk.reflect.useNativeAccessorOnly=true',
];

export interface CommandLine {
  command: string;
  args: string[];
  /** The JVM reads option files from its folder, so that is never the workspace. */
  cwd: string;
  env: Record<string, string>;
}

interface RunOptions {
  cwd?: string;
  token?: vscode.CancellationToken;
  onOutput?: (text: string) => void;
  onErrorOutput?: (text: string) => void;
}

export interface Finished {
  status: number | null;
  out: string;
  err: string;
}

/** Knows how to start the jar that comes with the extension. */
export class Tools {
  private java: Promise<string | undefined> | undefined;
  private readonly running = new Set<ChildProcess>();

  constructor(private readonly context: vscode.ExtensionContext) {
    // Closing the window must not leave a test running.
    context.subscriptions.push({ dispose: () => this.running.forEach((child) => endProcessTree(child)) });
  }

  /** Makes the next command look for Java again. */
  forgetJava(): void {
    this.java = undefined;
  }

  /** Undefined if there is no Java, which the user is told once per search. */
  async commandLine(args: string[], properties: string[] = []): Promise<CommandLine | undefined> {
    const runtime = this.context.asAbsolutePath('dist/runtime');
    const command = await (this.java ??= locateJava(runtime));
    if (command === undefined) return undefined;
    const jar = this.context.asAbsolutePath('dist/pl0.jar');
    const launch = command.startsWith(runtime)
      ? ownOptions(runtime, args)
      : [...(await archiveOptions(command, jar)), '-jar', jar];
    return {
      command,
      args: [...yieldToUser([...JVM_OPTIONS, ...properties], process.env), ...launch, ...args],
      cwd: this.context.extensionPath,
      env: environmentFor(args),
    };
  }

  /** For something that the user just asked for, where saying nothing would look like a fault. */
  async requestedCommandLine(args: string[], properties: string[] = []): Promise<CommandLine | undefined> {
    if ((await this.java) === undefined) this.forgetJava();
    return this.commandLine(args, properties);
  }

  /** Runs a command to its end, in a folder if it needs one. The callbacks get stdout and stderr as they come. */
  async run(args: string[], { cwd, token, onOutput, onErrorOutput }: RunOptions = {}): Promise<Finished | undefined> {
    const line = await this.requestedCommandLine(args);
    if (line === undefined || token?.isCancellationRequested) return undefined;
    const env = { ...line.env, PL0_EDITOR_SETTINGS: JSON.stringify(editorSettings()) };
    const child = spawn(line.command, line.args, { cwd: cwd ?? line.cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
    const finished = { out: '', err: '' };
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      finished.out += text;
      onOutput?.(text);
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      finished.err += text;
      onErrorOutput?.(text);
    });
    const cancelling = token?.onCancellationRequested(() => endProcessTree(child));
    this.running.add(child);
    try {
      const [status] = (await once(child, 'close')) as [number | null];
      return { ...finished, status };
    } catch (error) {
      // Java could not be started, for example because the folder is gone.
      return { out: '', err: String(error), status: null };
    } finally {
      cancelling?.dispose();
      this.running.delete(child);
    }
  }
}

/** Java must be able to open a file of any name. The server learns its language through the protocol. */
function environmentFor(args: string[]): Record<string, string> {
  const inherited = {
    ...(process.env as Record<string, string>),
    ...(args[0] === 'lsp' ? {} : { PL0_LANG: language() }),
  };
  // Windows loses characters of arguments, but not of the environment.
  if (process.platform === 'win32') return { ...inherited, PL0_COMMAND_LINE: args.map((arg) => `"${arg}"`).join(' ') };
  // Elsewhere Java reads names in the locale's encoding, and VS Code always passes them as UTF-8.
  return { ...inherited, LC_ALL: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8' };
}

/** Our own runtime holds the tools as a module, and comes with start-up caches. */
function ownOptions(runtime: string, [command]: string[]): string[] {
  const part = command === 'lsp' ? 'lsp' : command === 'run' || command === 'void' ? 'run' : 'all';
  const cache = path.join(runtime, 'lib', `${part}.aot`);
  return [
    ...(existsSync(cache) ? ['-Xlog:aot*=off:stderr', `-XX:AOTCache=${cache}`] : []),
    '--module',
    'pl0/pl0.cli.Main',
  ];
}

async function locateJava(runtime: string): Promise<string | undefined> {
  const own = path.join(runtime, 'bin', process.platform === 'win32' ? 'java.exe' : 'java');
  if (existsSync(own)) return own;
  const setting = vscode.workspace.getConfiguration('pl0').get('java.home', '');
  const { executable, rejections } = await findJava(setting, process.env);
  if (executable === undefined) {
    const found = rejections.length > 0 ? ` (${rejections.join('; ')})` : '';
    const message = vscode.l10n.t(
      "PL/0 needs Java {0} or newer, and found none{1}. Install this extension's package for your platform, which has its own. Or install a JDK such as Eclipse Temurin and restart VS Code, or set pl0.java.home.",
      OLDEST_JAVA,
      found,
    );
    void vscode.window.showErrorMessage(message, vscode.l10n.t('Open Settings')).then((choice) => {
      if (choice !== undefined) void vscode.commands.executeCommand('workbench.action.openSettings', 'pl0.java.home');
    });
  }
  return executable;
}
