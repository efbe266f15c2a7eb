import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before } from 'node:test';
import { Editor, scenariosOf } from './editor.mjs';
import { eventually, folderWith } from './workspace.mjs';

const COMMENT = '计算长度';
const COMMENT_IN_GBK = Buffer.from('bcc6cbe3b3a4b6c8', 'hex');
const inGbk = (code) => Buffer.concat([Buffer.from('{ '), COMMENT_IN_GBK, Buffer.from(` }\n${code}\n`)]);
const folder = folderWith({
  'lesson.txt': 'var a;\nbegin\n  a := 1\nend.\n',
  'other.txt': 'var b;\nbegin\n  b := 2\nend.\n',
  'pl0.json': '{ // The course.\n  "include": ["*.code"],\n}\n',
  'included.code': '! y.\n',
  'run.pl0': inGbk('! 1.'),
  'saved.pl0': inGbk('! 1.'),
  'größe und maß.pl0': 'var x;\nbegin\n  ! 1;\n  ! 1 / x\nend.\n',
  'wrong.pl0': 'var x;\nbegin\n  x := 1;\n  ! y\nend.\n',
  'asks.pl0': 'var x;\nbegin\n  ? x;\n  ! x * 2\nend.\n',
});
const bytesOf = (name) => readFileSync(`${folder}/${name}`);
let editor;
before(
  async () =>
    (editor = await Editor.start(folder, { LC_ALL: 'C' }, { 'files.autoSave': 'off', 'pl0.trace.server': 'messages' })),
);
after(() => editor?.stop());
const scenario = scenariosOf(() => editor);
const choose = (label) => editor.find('.notification-toast .monaco-button').filter({ hasText: label }).first().click();
const pressRun = () => editor.find('.editor-actions [aria-label^="Run"]').click();

scenario('a text file that looks like a program is offered once', async () => {
  await editor.open('lesson.txt');
  await choose('Treat as PL/0');
  await editor.shows('.statusbar', /Dialect: extended/);
  await editor.open('other.txt');
  await editor.shows('.codelens-decoration', /Run/);
  assert.equal(await editor.find('.notification-toast').filter({ hasText: 'looks like' }).count(), 0);
});

scenario('an included file is a program', async () => {
  await editor.open('included.code');
  await editor.find('.squiggly-error').waitFor({ state: 'attached' });
});

scenario('the setting for tracing shows the protocol', async () => {
  await editor.command('Output: Show Output Channels');
  await editor.pick('PL/0');
  await editor.shows('.part.panel', /(Sending|Received) (request|response|notification)/);
  await editor.command('View: Toggle Panel Visibility');
});

scenario('run never saves a misread file and reopening keeps the edit', async () => {
  await editor.open('run.pl0');
  await editor.shows('.notification-toast', /looks like GBK/);
  await editor.goTo(2, 4);
  await editor.type('23');
  await pressRun();
  await editor.shows('.notification-toast', /It was not saved/);
  await editor.press('F5');
  assert.deepEqual(bytesOf('run.pl0'), inGbk('! 1.'));
  await choose('Reopen as GBK');
  await editor.shows('.view-lines', new RegExp(`${COMMENT}.*! 123`, 's'));
  await pressRun();
  await editor.shows('.xterm-rows', /123\s+Finished with status 0/);
  assert.deepEqual(bytesOf('run.pl0'), inGbk('! 123.'));
});

scenario('saving a misread file by hand loses no text', async () => {
  await editor.command('Notifications: Clear All Notifications');
  await editor.open('saved.pl0');
  await editor.shows('.notification-toast', /saved.pl0 looks like GBK/);
  await editor.goTo(1, 1);
  await editor.type('(* new *) ');
  await editor.press('Control+s');
  await eventually(() => assert.equal(bytesOf('saved.pl0').toString(), `(* new *) { ${COMMENT} }\n! 1.\n`));
  await editor.command('Notifications: Clear All Notifications');
});

scenario('a run-time error is explained and links to its place', async () => {
  await editor.open('größe und');
  await pressRun();
  await editor.shows('.xterm-rows', /status 206, which stands for a division by zero/);
  await eventually(async () => {
    const { x, y, height } = await editor.find('.xterm-rows > div').filter({ hasText: '-->' }).boundingBox();
    await editor.page.mouse.move(x + 80, y + height / 2, { steps: 5 });
    await editor.page.keyboard.down('Control');
    await editor.page.mouse.click(x + 80, y + height / 2);
    await editor.page.keyboard.up('Control');
    assert.match(await editor.find('.statusbar').innerText(), /Ln 4, Col 7/);
  });
});

scenario('F5 on a file with errors goes to the first', async () => {
  await editor.open('wrong.pl0');
  await editor.press('F5');
  await editor.shows('.statusbar', /Ln 4, Col 5/);
  await editor.shows('.notification-toast', /error on line 4/);
  assert.equal(await editor.find('.monaco-dialog-box').count(), 0);
});

scenario('a read asks once and a breakpoint in the code view fires', async () => {
  await editor.open('asks.pl0');
  await editor.command('PL/0: Show P-code');
  await editor
    .find('.view-line')
    .filter({ hasText: /lit.0.2/ })
    .click();
  await editor.press('F9');
  await editor.command('View: Focus First Editor Group');
  await editor.press('F5');
  await editor.shows('.quick-input-widget', /Type an integer for x/);
  assert.doesNotMatch(await editor.find('.part.panel').innerText(), /integer/);
  await editor.type('21\n');
  await editor.shows(
    editor.page.frameLocator('iframe.webview').frameLocator('#active-frame').locator('.registers'),
    /P 5: lit 0 2/,
  );
});
