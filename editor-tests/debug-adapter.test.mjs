import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import { root } from './workspace.mjs';

test("VS Code's own test client can debug", async (context) => {
  const client = new DebugClient(`${root}/bin/pl0`, 'dap', 'pl0');
  client.defaultTimeout = 30_000;
  await client.start();
  context.after(() => client.stop());
  const program = `${root}/examples/gcd.pl0`;
  const line = { path: program, line: 9 };
  await client.hitBreakpoint({ program, input: '12 18' }, line);
  assert.equal((await client.evaluateRequest({ expression: 'a * 100 + rest', context: 'watch' })).body.result, '1812');
  await Promise.all([client.assertStoppedLocation('step', { line: 8 }), client.stepBackRequest({ threadId: 1 })]);
  await client.setBreakpointsRequest({ source: { path: program }, breakpoints: [] });
  await Promise.all([
    client.assertOutput('stdout', '6\n'),
    client.waitForEvent('terminated'),
    client.continueRequest({ threadId: 1 }),
  ]);
});
