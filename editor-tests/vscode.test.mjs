import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { after, before } from 'node:test';
import { Editor, scenariosOf } from './editor.mjs';
import { eventually, folderWith, root } from './workspace.mjs';

const example = (name) => readFileSync(`${root}/examples/${name}.pl0`, 'utf8');
const folder = folderWith({
  'squares.pl0': example('squares'),
  'factorial.pl0': example('factorial'),
  'gcd $(exit) ${env:HOME}.pl0': example('gcd'),
  'untidy.pl0': 'var n;\nprocedure greet; !n;\nbegin call  end.\n',
  'htw.pl0': '(* pl0: dialect=htw *)\nvar x;\nbegin\n  x := 6 * 7;\n  ! "<b>x</b>";\n  ! x\nend.\n',
  'htw.cl0': '',
  'deep.pl0':
    'var n;\nprocedure down;\nbegin\n  n := n + 1;\n  if n < 50000 then call down else\n    ? n\nend;\ncall down.\n',
});

let editor;
before(async () => (editor = await Editor.start(folder)));
after(() => editor?.stop());

const scenario = scenariosOf(() => editor);
const errors = (state) => editor.find('.squiggly-error').first().waitFor({ state });
const group = (number) => editor.find('.editor-group-container').nth(number);
const stackView = () => editor.stackView();

scenario('a diagnostic appears and clears', async () => {
  await editor.open('squares.pl0');
  await editor.shows('.statusbar', /Dialect: extended \(default\)/);
  await editor.goTo(14, 13);
  await editor.type('x');
  await errors('attached');
  await editor.press('Escape');
  await editor.command('Show or Focus Hover');
  await editor.shows('.monaco-hover', /`?squarex`? is not declared; did you mean/);
  await editor.press('Backspace');
  await errors('detached');
});

scenario('definition jumps', async () => {
  await editor.goTo(13, 12);
  await editor.command('Go to Definition');
  await editor.shows('.statusbar', /Ln 4, Col 11/);
});

scenario('hover shows code', async () => {
  await editor.goTo(11, 4);
  await editor.command('Show or Focus Hover');
  await editor.shows('.monaco-hover', /jpc 0 23 +; pop, and jump to 23 if false/);
});

scenario('the dialect switch changes the diagnostics', async () => {
  await editor.find('.statusbar-item').filter({ hasText: 'Dialect:' }).click();
  await editor.shows('.quick-input-list', /fits this file/);
  await editor.screenshot('dialects');
  await editor.pick('classic');
  await errors('attached');
  await editor.shows('.statusbar', /Dialect: classic \(settings\)/);
  await editor.command('PL/0: Restart Server');
  await editor.command('PL/0: Switch Dialect');
  await editor.pick('extended');
  await errors('detached');
});

scenario('the code view follows typing and the cursor', async () => {
  const code = group(1).locator('.view-lines');
  const highlights = (side) => group(side).locator('.view-overlays [class*=TextEditorDecorationType]');
  await editor.find('.editor-actions [aria-label^="Show P-code"]').click();
  await editor.shows(code, /lit 0 10 /);
  await editor.goTo(6, 18);
  await editor.type(' +');
  await editor.shows(code, /OUT OF DATE: the source has errors/);
  await editor.type(' 77');
  await editor.shows(code, /lit 0 77/);
  await eventually(async () => assert.equal(await highlights(1).count(), 6));
  await editor.screenshot('code');
  await code.getByText('cal', { exact: true }).click();
  await eventually(async () => assert.equal(await highlights(0).count(), 1));
  await editor.command('Show or Focus Hover');
  await editor.shows('.monaco-hover', /starts a frame with static link/);
});

scenario('completion rename and format', async () => {
  const saved = (text) => eventually(() => assert.equal(readFileSync(`${folder}/untidy.pl0`, 'utf8'), text));
  await editor.open('untidy.pl0');
  await editor.shows('.codelens-decoration', /Run.*Debug/s);
  await editor.goTo(3, 12);
  await editor.type('g');
  await editor.shows('.suggest-widget .label-name', /^greet$/);
  await editor.press('Tab');
  await editor.press('F2');
  await editor.find('.rename-box input').fill('hello');
  await editor.press('Enter');
  await saved('var n;\nprocedure hello; !n;\nbegin call hello end.\n');
  await editor.press('Control+Shift+I');
  await saved('var n;\nprocedure hello;\n  ! n;\nbegin\n  call hello\nend.\n');
});

scenario('run reads input', async () => {
  await editor.open('gcd $(exit)');
  await editor.find('.editor-actions [aria-label^="Run"]').click();
  await editor.shows('.xterm-rows', /a\?/);
  await editor.type('129');
  await editor.press('Backspace');
  await editor.type('\n');
  await editor.shows('.xterm-rows', /b\?/);
  await editor.type('18\n');
  await editor.shows('.xterm-rows', /a\? 12\s+b\? 18\s+6\s+Finished with status 0/);
});

scenario('F5 stops at a breakpoint and steps back', async () => {
  await editor.open('factorial.pl0');
  await editor.command('PL/0: Show P-code');
  await editor.goTo(14, 5);
  await editor.press('F9');
  await editor.press('F5');
  await editor.showsLocals(/mine =\s+2/);
  await editor.command('View: Toggle Panel Visibility');
  await editor.shows(stackView().locator('h2'), /^(factorial\n){4}main$/);
  await editor.find('.debug-toolbar [aria-label^="Step Back"]').click();
  await editor.showsLocals(/mine =\s+1/);
  await editor.shows(stackView().locator('h2'), /^(factorial\n){5}main$/);
  await editor.find('.debug-toolbar [aria-label^="Step Back"]').click();
  await editor.shows(stackView().locator('.changed'), /^\s*5\s+result\s+0$/);
  await editor.shows(stackView().locator('.registers'), /P 9: lit 0 1/);
  assert.equal(await stackView().locator('.link.static').count(), 5);
  await editor.shows(group(0).locator('.view-lines'), /mine = 1/);
  await editor.shows(
    group(1)
      .locator('.view-line')
      .filter({ has: editor.find('[class*=TextEditorDecorationType]') }),
    /9 +lit 0 1/,
  );

  await editor.press('Shift+F5');
});

scenario('a read opens an input box and a deep stack is shortened', async () => {
  await editor.open('deep.pl0');
  await editor.goTo(7, 1);
  await editor.press('F9');
  await editor.find('.editor-actions [aria-label^="Debug"]').click();
  await editor.shows('.quick-input-widget', /Type an integer for n/);
  await editor.type('many\n');
  await editor.shows('.quick-input-widget', /`?many`? is not an integer/);
  await editor.type('42\n');
  await editor.shows(stackView().locator('.stack'), /49,994 more frames\s+main\s+4\s+n\s+42/);
  await editor.screenshot('deep');
  await editor.press('Shift+F5');
});

scenario('the syntax tree follows the cursor and selects source', async () => {
  const tree = editor.find('.pane').filter({ has: editor.find('[aria-label="Syntax Tree Section"]') });
  const selected = tree.locator('.monaco-list-row.selected');
  await editor.open('htw.pl0');
  await editor.command('PL/0: Show Syntax Tree');
  await editor.shows(tree, /Assign\s*:=\s+Name\s*x\s+Binary\s*\*.*String\s*"<b>x<\/b>"/s);
  await editor.command('View: Focus Active Editor Group');
  await editor.goTo(4, 12);
  await editor.shows(selected, /^Number\s*7$/);
  await editor.type('1 + ');
  await editor.shows(tree, /Binary\s*\+\s+Binary\s*\*/);
  await tree
    .locator('.monaco-list-row')
    .filter({ hasText: /Binary\s*\+/ })
    .click();
  await editor.shows('.statusbar', /Ln 4, Col 8 \(9 selected\)/);
  await editor.shows(selected, /^Binary\s*\+$/);
});

scenario('the dialect htw shows bytecode', async () => {
  await editor.command('View: Focus Active Editor Group');
  await editor.goTo(4, 6);
  await editor.command('Show or Focus Hover');
  await editor.shows('.monaco-hover', /HTW bytecode.*PushAdrVarMain +0000 +; push the address of x/s);
  await editor.command('PL/0: Show P-code');
  await editor.shows(group(1).locator('.view-lines'), /0007: 04 PushAdrVarMain/);
});

scenario('a cl0 file opens as its listing and follows the file', async () => {
  const file = `${folder}/htw.cl0`;
  const listing = editor.page.frameLocator('iframe.webview:not([src*=webviewView])').frameLocator('#active-frame');
  execFileSync(`${root}/bin/pl0`, ['compile', `${folder}/htw.pl0`, '--out', file]);
  await editor.open('htw.cl0');
  await editor.shows(listing.locator('main'), /PutString +<b>x<\/b>.*Const 0000:0006/s);
  await editor.find('.editor-actions [aria-label^="Run"]').click();
  await editor.shows('.xterm-rows', /<b>x<\/b>\s+13\s+Finished with status 0/);
  writeFileSync(file, readFileSync(file).subarray(0, -4));
  await editor.shows(listing.locator('.errors'), /constant 2 is missing/);
  await editor.shows(listing.locator('.wrong'), /^0011: 06 PushConst +0002$/);
});
