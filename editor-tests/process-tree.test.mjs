// These tests run on Linux, so a script stands in for the taskkill of Windows.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { folderWith, root } from './workspace.mjs';

test('on Windows, cancelling asks taskkill to end the whole tree', () => {
  const windows = folderWith({ 'System32/taskkill.exe': '#!/bin/sh\necho "$@" > "$0.arguments"\n' });
  chmodSync(`${windows}/System32/taskkill.exe`, 0o755);
  const script = `
    import { endProcessTree } from ${JSON.stringify(`${root}/vscode-extension/src/processTree.ts`)};
    endProcessTree({ pid: 1234, exitCode: null, signalCode: null, kill: () => console.log('killed') }, 'win32');`;
  // The Node.js that runs VS Code is new enough to read TypeScript.
  const printed = execFileSync(
    `${root}/.cache/vscode/node/bin/node`,
    ['--no-warnings', '--input-type=module', '--eval', script],
    { env: { SystemRoot: windows }, encoding: 'utf8' },
  );
  assert.equal(readFileSync(`${windows}/System32/taskkill.exe.arguments`, 'utf8'), '/PID 1234 /T /F\n');
  assert.equal(printed, '', 'the JVM must live until taskkill has found its children');
});
