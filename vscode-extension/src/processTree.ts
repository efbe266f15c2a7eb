import { type ChildProcess, execFile } from 'node:child_process';
import path from 'node:path';

const CLEAN_UP_MS = 10_000;

/** Ends one of our JVMs together with every process that it has started, such as a compiler that loops. */
export function endProcessTree(jvm: ChildProcess, platform = process.platform): void {
  if (jvm.pid === undefined || jvm.exitCode !== null || jvm.signalCode !== null) return;
  if (platform === 'win32') {
    // Windows gives a process no chance to clean up, so taskkill must find the children while the JVM still lives.
    const taskkill = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
    execFile(taskkill, ['/PID', String(jvm.pid), '/T', '/F'], { windowsHide: true }, (error) => {
      if (error) jvm.kill();
    });
    return;
  }
  // On SIGTERM the JVM ends its children and deletes their folders. SIGKILL is only for a JVM that is stuck.
  jvm.kill('SIGTERM');
  const lastResort = setTimeout(() => jvm.kill('SIGKILL'), CLEAN_UP_MS);
  jvm.once('exit', () => clearTimeout(lastResort));
}
