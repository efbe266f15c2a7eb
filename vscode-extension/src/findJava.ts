import { execFile } from 'node:child_process';
import { access } from 'node:fs/promises';
import * as path from 'node:path';
import { promisify } from 'node:util';
import * as vscode from 'vscode';

export const OLDEST_JAVA = 17;

export interface JavaSearch {
  /** The first runtime that is new enough. */
  executable?: string;
  /** What was wrong with those that were tried before it. */
  rejections: string[];
}

/** Tries the setting, then JAVA_HOME, then PATH. */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<JavaSearch> {
  const name = process.platform === 'win32' ? 'java.exe' : 'java';
  const homes = [setting, environment.JAVA_HOME ?? ''].filter((home) => home !== '');
  const folders = [...homes.map((home) => path.join(home, 'bin')), ...(environment.PATH ?? '').split(path.delimiter)];
  const rejections: string[] = [];
  for (const [index, folder] of folders.entries()) {
    const executable = path.join(folder, name);
    // A relative folder would let the workspace choose the program.
    if (!path.isAbsolute(folder) || !(await exists(executable))) {
      if (index < homes.length) rejections.push(vscode.l10n.t('there is no {0}', executable));
      continue;
    }
    const version = await majorVersion(executable);
    if (version !== undefined && version >= OLDEST_JAVA) return { executable, rejections };
    rejections.push(
      version === undefined
        ? vscode.l10n.t('{0} does not start', executable)
        : vscode.l10n.t('{0} is Java {1}', executable, version),
    );
  }
  return { rejections };
}

function exists(file: string): Promise<boolean> {
  return access(file).then(
    () => true,
    () => false,
  );
}

async function majorVersion(executable: string): Promise<number | undefined> {
  try {
    const { stderr } = await promisify(execFile)(executable, ['-version'], { timeout: 20_000 });
    const version = /version "(?:1\.)?(\d+)/.exec(stderr)?.[1];
    return version === undefined ? undefined : Number(version);
  } catch {
    return undefined;
  }
}
