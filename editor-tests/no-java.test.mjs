import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { test } from 'node:test';
import { Editor } from './editor.mjs';
import { folderWith } from './workspace.mjs';

test('with only an old Java, the extension says once what to install', async (context) => {
  const tools = folderWith({ java: '#!/bin/sh\necho \'java version "1.8.0_401"\' >&2\n' });
  chmodSync(`${tools}/java`, 0o755);
  const editor = await Editor.start(folderWith({ 'one.pl0': '! 1.', 'two.pl0': '! 2.' }), {
    PATH: tools,
    JAVA_HOME: '',
    // Without this, VS Code takes PATH from a login shell.
    VSCODE_CLI: '1',
  });
  context.after(() => editor.screenshot('no-java').finally(() => editor.stop()));
  await editor.open('one.pl0');
  await editor.shows('.notification-toast', /needs Java 17 or newer.*is Java 8.*Install/s);
  await editor.open('two.pl0');
  assert.equal(await editor.find('.notification-toast').filter({ hasText: 'Java' }).count(), 1);
});
