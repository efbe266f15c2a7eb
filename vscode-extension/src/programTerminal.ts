import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import * as vscode from 'vscode';
import type { CommandLine } from './java';

const CONTROL_C = '\x03';
const CONTROL_D = '\x04';
const BACKSPACE = '\x7f';
const CHARACTERS_PER_MILLISECOND = 500;

/** What the tools mean by a status. A program may also choose one itself, with `exit`. */
const STATUS_MEANINGS: Record<number, string> = {
  97: vscode.l10n.t('input that is not an integer'),
  98: vscode.l10n.t('input that ended too early'),
  99: vscode.l10n.t('a run-time error'),
  206: vscode.l10n.t('a division by zero'),
};

/**
 * A terminal that is wired straight to a process. VS Code's own terminals and tasks would expand
 * `${...}` in a file's name, and a shell would do worse.
 */
export class ProgramTerminal implements vscode.Pseudoterminal {
  private readonly written = new vscode.EventEmitter<string>();
  private child: ChildProcessWithoutNullStreams | undefined;
  private line: string[] = [];

  readonly onDidWrite = this.written.event;

  constructor(private readonly commandLine: CommandLine) {}

  open(): void {
    const { command, args, cwd, env } = this.commandLine;
    const child = (this.child = spawn(command, args, { cwd, env }));
    this.show(child.stdout);
    this.show(child.stderr);
    child.stdin.on('error', () => undefined); // The program may end without reading what was typed.
    child.on('error', (error) => this.write(`${error.message}\n`));
    child.on('close', (status) => {
      this.child = undefined;
      this.write(`\n\x1b[2m${status === null || child.killed ? 'Stopped.' : ending(status)}\x1b[0m\n`);
    });
  }

  close(): void {
    this.child?.kill();
  }

  handleInput(data: string): void {
    for (const key of stripVTControlCharacters(data).replaceAll('\r\n', '\r')) {
      if (this.child === undefined) return;
      if (key === CONTROL_C) {
        this.child.kill();
      } else if (key === CONTROL_D) {
        this.child.stdin.end(this.line.splice(0).join(''));
      } else if (key === '\r' || key === '\n') {
        this.write('\n');
        this.child.stdin.write(`${this.line.splice(0).join('')}\n`);
      } else if (key === BACKSPACE) {
        if (this.line.pop() !== undefined) this.write('\b \b');
      } else if (key >= ' ' || key === '\t') {
        this.line.push(key);
        this.write(key);
      }
    }
  }

  /** Pauses after each piece, so that a program that prints without end cannot bury the editor. */
  private show(stream: Readable): void {
    stream.setEncoding('utf8').on('data', (text: string) => {
      this.write(text);
      stream.pause();
      setTimeout(() => stream.resume(), text.length / CHARACTERS_PER_MILLISECOND);
    });
  }

  private write(text: string): void {
    this.written.fire(text.replaceAll('\n', '\r\n'));
  }
}

function ending(status: number): string {
  const meaning = STATUS_MEANINGS[status];
  return meaning === undefined
    ? vscode.l10n.t('Finished with status {0}.', status)
    : vscode.l10n.t('Finished with status {0}, which stands for {1}.', status, meaning);
}
