import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = path.resolve(fileURLToPath(import.meta.url), '../..');

const folders = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 5 })));

/** A temporary folder with the given files, which is removed when the tests end. */
export function folderWith(files) {
  const folder = mkdtempSync(path.join(tmpdir(), 'pl0-'));
  folders.push(folder);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

/** Repeats a check until it passes. The limit is only there so that a failure ends. */
export async function eventually(check) {
  for (const deadline = Date.now() + 30_000; ;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

/** One of the programs that the tests type. */
export function typedProgram(name, ending = 'pl0') {
  return readFileSync(path.join(root, `editor-tests/programs/${name}.${ending}`), 'utf8');
}

/** Throws unless a file has no error or warning, and is laid out as the formatter would. */
export function assertClean(file) {
  execFileSync(`${root}/bin/pl0`, ['check', '--strict', file]);
  execFileSync(`${root}/bin/pl0`, ['format', '--check', file]);
}
