import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdir, stat } from 'node:fs/promises';
import { constants, homedir, setPriority } from 'node:os';
import * as path from 'node:path';

const inProgress = new Set<string>();

/**
 * The options that make Java start from a class-data archive. The first time there are none, and the
 * archive is made in the background. Whatever fails here only costs speed.
 */
export async function archiveOptions(java: string, jar: string): Promise<string[]> {
  try {
    const identities = await Promise.all([java, jar].map(async (file) => `${file} ${(await stat(file)).mtimeMs}`));
    const cache = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(homedir(), '.cache');
    const archive = path.join(
      cache,
      'pl0',
      `${createHash('sha256').update(identities.join()).digest('hex').slice(0, 16)}.jsa`,
    );
    const size = await soundSize(archive);
    if (size !== undefined)
      return size > 0 ? [`-XX:SharedArchiveFile=${archive}`, `-XX:ErrorFile=${archive}.crash`] : [];
    if (!inProgress.has(archive)) {
      await mkdir(path.dirname(archive), { recursive: true });
      inProgress.add(archive);
      const command = ['-cp', jar, 'pl0.cli.startup.ClassArchive', archive];
      const { pid } = execFile(java, command, { cwd: path.dirname(jar) }, () => inProgress.delete(archive));
      if (pid !== undefined) setPriority(pid, constants.priority.PRIORITY_LOW);
    }
  } catch {
    // Such as a read-only home.
  }
  return [];
}

/** Undefined if the archive is missing or may be damaged; ClassArchive.java explains the rule. */
async function soundSize(archive: string): Promise<number | undefined> {
  const [found, made, crash] = await Promise.all(
    ['', '.made', '.crash'].map((ending) => stat(archive + ending).catch(() => undefined)),
  );
  return found && made && !crash && found.ctimeMs <= made.mtimeMs ? found.size : undefined;
}
