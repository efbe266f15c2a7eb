import * as vscode from 'vscode';
import type { Result } from './report';

/** Gives an item its state, and for a failure the messages that explain it, at the line that is to blame. */
export function show(result: Result, item: vscode.TestItem, run: vscode.TestRun): void {
  if (result.status === 'passed') return run.passed(item);
  const { program, input, expected, actual, log, line } = result;
  const details = [
    result.message,
    program && `${vscode.l10n.t('The smallest program that fails:')}\n${program.trimEnd()}`,
    input && vscode.l10n.t('Input: {0}', input),
    log && `${vscode.l10n.t('The compiler says:')}\n${log}`,
  ]
    .filter(Boolean)
    .join('\n\n');
  print(`${item.label}: ${details}\n\n`, run, item);
  if (result.status === 'skipped') return run.skipped(item);
  const hasDiff = expected !== undefined && actual !== undefined && expected !== actual;
  const messages = hasDiff ? [vscode.TestMessage.diff(result.message, expected, actual)] : [];
  // A program that has been saved as a file is in sight already, unless it needs input to fail.
  const needsProgram = program !== undefined && (item.uri === undefined || Boolean(input));
  if (!hasDiff || needsProgram || log) messages.unshift(new vscode.TestMessage(details));
  for (const message of messages)
    message.location = item.uri && new vscode.Location(item.uri, new vscode.Position((line ?? 1) - 1, 0));
  if (result.status === 'error') run.errored(item, messages);
  else run.failed(item, messages);
}

/** The run's output is a terminal, which would obey the control characters that a compiler prints. */
export function print(text: string, run: vscode.TestRun, item?: vscode.TestItem): void {
  const printable = text.replace(/(?![\t\r\n])\p{Cc}/gu, '\uFFFD');
  run.appendOutput(printable.replace(/\r?\n/g, '\r\n'), undefined, item);
}

export function needsTrust(): string {
  return vscode.l10n.t('Testing your compiler needs a trusted workspace. Run "Workspaces: Manage Workspace Trust".');
}
