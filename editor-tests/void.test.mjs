import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { Editor, scenariosOf } from './editor.mjs';
import { assertClean, eventually, folderWith, root, typedProgram } from './workspace.mjs';

const program = typedProgram('stack', 'void');
const folder = folderWith({ 'stack.void': '', 'pl0.json': '{"include": ["*"]}' });
let editor;
before(async () => (editor = await Editor.start(folder)));
after(() => editor?.stop());
const scenario = scenariosOf(() => editor);
const saved = (text) => eventually(() => assert.equal(readFileSync(`${folder}/stack.void`, 'utf8'), text));

scenario('typing Void gives that program', async () => {
  await editor.open('stack.void');
  const lines = program.trimEnd().split('\n');
  await editor.typeLines(lines.map((line) => line.trim()));
  await saved(program);
  assertClean(`${folder}/stack.void`);
});

scenario('Void completes names and labels', async () => {
  await editor.type('print (ver');
  await editor.suggestsAfter('d', 'verdict');
  await editor.press('Tab');
  await editor.type(' ');
  await editor.shows('.parameter-hints-widget', /verdict\(on #text\)/);
  await editor.type('on #t');
  await editor.suggestsAfter('r', '#tries');
  await editor.press('Tab');
  await editor.type('.#f');
  await editor.suggestsAfter('i', '#first');
  await editor.press('Tab');
  await editor.type(').length / 2');
  await saved(`${program}print (verdict on #tries.#first).length / 2`);
});

scenario('a quick fix mends a Void error', async () => {
  await editor.find('.squiggly-error').first().waitFor();
  await eventually(async () => {
    await editor.command('Quick Fix');
    await editor.find('.action-widget').filter({ hasText: 'with `//`' }).waitFor({ timeout: 3000 });
  });
  await editor.press('Enter');
  await saved(`${program}print (verdict on #tries.#first).length // 2`);
});

scenario('Void runs', async () => {
  await editor.command('PL/0: Run');
  await editor.shows('.xterm-rows', /good bad\s+2\s+Finished with status 0/);
});

scenario('Void stops at a breakpoint and steps back', async () => {
  await editor.open('stack.void');
  await editor.goTo(16, 3);
  await editor.press('F9');
  await editor.press('F5');
  await editor.shows('.debug-call-stack', /balanced\s+stack.void\s+16:3[^]*verdict[^]*main/);
  await editor.showsLocals(/#text =\s*"\(a\(b\)\)"/);
  await editor.find('.debug-toolbar [aria-label^="Step Back"]').click();
  await editor.shows('.debug-call-stack', /^[^]{0,80}fun\s+stack.void\s+5:20/);
});

test('the prompt has history and completion on a terminal, and Ctrl-C stops a run', async () => {
  const env = { ...process.env, TERM: 'xterm' };
  const terminal = spawn('script', ['-qec', `stty cols 100 rows 30; exec '${root}/bin/void'`, '/dev/null'], { env });
  let screen = '';
  terminal.stdout.on('data', (text) => (screen += text));
  async function answers(keys, pattern) {
    screen = '';
    terminal.stdin.write(keys);
    await eventually(() => assert.match(stripVTControlCharacters(screen), pattern));
  }
  try {
    await answers('', /void> /);
    await answers('#counter = 20\r', /\n20\s[^]*void> /);
    await answers('#cou\t = #counter + 1\r', /21\s[^]*void> /);
    await answers('\x1bOA\r', /22\s[^]*void> /);
    await answers('fun spin() {\r', /\.\.\. /);
    await answers('print 6 * 7\rwhile True {}\r}\rspin\r', /42\s/);
    await answers('\x03', /interrupted[^]*void> /);
    await answers('#counter * 2\r', /44\s[^]*void> /);
    terminal.stdin.write('\x04');
    assert.deepEqual(await once(terminal, 'exit'), [0, null]);
  } finally {
    terminal.kill();
  }
});
