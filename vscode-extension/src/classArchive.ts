import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import * as path from 'node:path';

const requested = new Set<string>();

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
    const found = await stat(archive).catch(() => undefined);
    if (found !== undefined) return found.size > 0 ? [`-XX:SharedArchiveFile=${archive}`] : [];
    if (!requested.has(archive)) {
      requested.add(archive);
      await mkdir(path.dirname(archive), { recursive: true });
      execFile(java, ['-cp', jar, 'pl0.cli.ClassArchive', archive], { cwd: path.dirname(jar) }, () => undefined);
    }
  } catch {
    // Such as a read-only home.
  }
  return [];
}
