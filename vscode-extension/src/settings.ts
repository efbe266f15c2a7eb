import * as vscode from 'vscode';

const SHARED_KEYS = ['dialect', 'limits', 'features', 'lint', 'format', 'inlayHints'];

/** The settings that the tools read. One that the user left alone is null, so that it has no say. */
export function editorSettings(): Record<string, unknown> {
  const section = vscode.workspace.getConfiguration('pl0');
  return Object.fromEntries(
    SHARED_KEYS.map((key) => {
      const values = section.inspect(key);
      const isSet = (values?.workspaceValue ?? values?.globalValue) !== undefined;
      return [key, isSet ? section.get(key) : null];
    }),
  );
}
