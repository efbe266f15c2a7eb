import * as vscode from 'vscode';

/** An object of `pl0 test --format json`. */
export interface Result {
  name: string;
  status: 'passed' | 'failed' | 'timeout' | 'error' | 'skipped';
  message: string;
  program?: string;
  input?: string;
  expected?: string;
  actual?: string;
  log?: string;
}

/** Takes the report as it comes. It has an object on each line. */
export function resultReader(onResult: (result: Result) => void): (text: string) => void {
  let unfinished = '';
  return (text) => {
    const lines = (unfinished + text).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines.filter((each) => each.startsWith('  {')))
      onResult(JSON.parse(line.replace(/,$/, '')) as Result);
  };
}

export function show(result: Result, item: vscode.TestItem, run: vscode.TestRun): void {
  if (result.status === 'passed') return run.passed(item);
  if (result.status === 'skipped') return run.skipped(item);
  const { program, input, expected, actual, log } = result;
  const details = [
    result.message,
    program && `${vscode.l10n.t('The smallest program that fails:')}\n${program}`,
    input && vscode.l10n.t('Input: {0}', input),
    log && `${vscode.l10n.t('The compiler says:')}\n${log}`,
  ]
    .filter(Boolean)
    .join('\n\n');
  const hasDiff = expected !== undefined && actual !== undefined && expected !== actual;
  const messages = hasDiff ? [vscode.TestMessage.diff(result.message, expected, actual)] : [];
  if (!hasDiff || program !== undefined) messages.unshift(new vscode.TestMessage(details));
  for (const message of messages)
    message.location = item.uri && new vscode.Location(item.uri, new vscode.Position(0, 0));
  run.appendOutput(`${result.name}: ${details}\n\n`.replaceAll('\n', '\r\n'), undefined, item);
  if (result.status === 'error') run.errored(item, messages);
  else run.failed(item, messages);
}
