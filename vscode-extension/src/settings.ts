import * as vscode from 'vscode';
import { javaEncoding } from './encodingNames';

const SHARED_KEYS = ['dialect', 'machine', 'limits', 'features', 'lint', 'format', 'inlayHints', 'language'];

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

/** The language that the tools are to speak. */
export function language(): string {
  const setting = vscode.workspace.getConfiguration('pl0').get<string>('language', 'auto');
  return setting !== 'auto' ? setting : process.env.PL0_LANG || (/^(de|zh)\b/.exec(vscode.env.language)?.[0] ?? 'en');
}

/** The same as `editorSettings` for running a file, which is read in the encoding that the editor shows it in. */
export function settingsFor(file: string): Record<string, unknown> {
  const document = vscode.workspace.textDocuments.find(({ uri }) => uri.scheme === 'file' && uri.fsPath === file);
  const settings = editorSettings();
  // With a machine, a listing is taken for code whatever its ending.
  if (document?.languageId === 'pcode') settings.machine ??= 'auto';
  return { ...settings, encoding: document && javaEncoding(document.encoding) };
}
