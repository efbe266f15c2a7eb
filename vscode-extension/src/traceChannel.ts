import * as vscode from 'vscode';

/**
 * A view of the log that follows `pl0.trace.server`. The client library ignores that setting, and
 * traces only into a channel whose own level is Trace.
 */
export function traceChannel(log: vscode.LogOutputChannel): vscode.LogOutputChannel {
  const level = (): vscode.LogLevel =>
    vscode.workspace.getConfiguration('pl0').get('trace.server') === 'off' ? log.logLevel : vscode.LogLevel.Trace;
  const onDidChangeLogLevel: vscode.Event<vscode.LogLevel> = (listener) =>
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration('pl0.trace') && void listener(level()),
    );
  return Object.create(log, {
    logLevel: { get: level },
    onDidChangeLogLevel: { value: onDidChangeLogLevel },
    trace: { value: (message: string) => log.info(message) },
  }) as vscode.LogOutputChannel;
}
