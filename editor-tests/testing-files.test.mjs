// The Testing panel with a student's own programs.
import assert from 'node:assert/strict';
import { renameSync, writeFileSync } from 'node:fs';
import { after, before } from 'node:test';
import { Editor, scenariosOf } from './editor.mjs';
import { compilerWith, TestingPanel, TIMES_ADDS } from './testing-panel.mjs';
import { eventually, folderWith, root } from './workspace.mjs';

const folder = folderWith({
  'pl0c.cjs': compilerWith(TIMES_ADDS),
  'week1/product.pl0': 'var x;\nbegin\n  x := 300;\n  ! 777;\n  ! x * 5\nend.\n',
  'week1/reads.pl0': 'var x;\nbegin\n  ? x;\n  ! x + 1000\nend.\n',
  'week1/reads.out': '1001\n',
  'foreign.pl0': 'if 1 < 2 then ! 1 else ! 2.\n',
  '.vscode/settings.json': JSON.stringify({
    'pl0.test.compiler': 'node pl0c.cjs',
    'pl0.test.options': ['--seed', '3'],
    'pl0.test.generate': 1,
  }),
});
let editor;
let panel;
before(async () => {
  editor = await Editor.start(folder, {}, { 'pl0.debug.showStackMachine': false, 'pl0.debug.stopOnExit': true });
  panel = new TestingPanel(editor);
});
after(() => editor?.stop());
const scenario = scenariosOf(() => editor);

scenario('the tree follows the folders, also after one is renamed', async () => {
  await panel.open();
  await panel.row('My compiler').waitFor();
  await panel.expand();
  assert.equal(await panel.row('product.pl0').getAttribute('aria-level'), '3');
  renameSync(`${folder}/week1`, `${folder}/week2`);
  await panel.row('week2').waitFor();
  await panel.lacks('week1');
  await panel.run();
  await panel.hasState('product.pl0', 'Failed');
  assert.equal(await editor.find('.test-explorer [aria-label*="(Errored)"]').count(), 0);
});

scenario('a program that may be in another dialect is skipped, as on the command line', async () => {
  await panel.hasState(/foreign.pl0.*another dialect/, 'Skipped');
});

scenario('a failing program shows its own output, at its own line', async () => {
  await panel.results('should be `1500`').first().click();
  await editor.shows('.monaco-diff-editor .view-lines', /777\s+1500[^]*777\s+305/);
  await editor.open('pl0c.cjs');
  await editor.press('Control+p');
  await editor.pick('week2/product.pl0', 'product.pl0');
  await eventually(async () => {
    const marker = await editor.find('.editor-instance .test-error-content-widget').first().boundingBox();
    const line = await editor.find('.editor-instance .view-line').filter({ hasText: '*' }).boundingBox();
    assert.ok(Math.abs(marker.y - line.y) < line.height / 2, `the marker is at ${marker.y}, the line at ${line.y}`);
  });
});

scenario('its smallest form is an item under it', async () => {
  await panel.open();
  await panel.hasState('Smallest program', 'Failed');
  assert.equal(await panel.row('Smallest program').getAttribute('aria-level'), '4');
  await panel.row('Smallest program').dblclick();
  await editor.shows('.editor-instance .view-lines', /^! \d \* \d\./m);
});

scenario("debugging a program steps the student's code for all of it", async () => {
  await panel.act('product.pl0', 'Debug Test');
  await editor.find('.tab.active').filter({ hasText: 'product.pcode' }).waitFor({ timeout: 120_000 });
  await editor.find('.debug-top-stack-frame-line').first().waitFor({ state: 'attached' });
  await editor.press('F5');
  await editor.command('Debug Console: Focus on Debug Console View');
  await editor.shows('.repl', /777\s+305/);
  await panel.stopDebugging();
});

scenario('debugging gives a program without an input file the input of its test', async () => {
  // The program is listed under My compiler, which makes up some input, and under Programs, which gives it none.
  for (const [choose, output] of [
    [Math.min, /1006/],
    [Math.max, /input ended/],
  ]) {
    const places = await panel.rows('reads.pl0').evaluateAll((rows) => rows.map((row) => Number(row.dataset.index)));
    const row = editor.find(`.test-explorer .monaco-list-row[data-index="${choose(...places)}"]`);
    await row.hover();
    await row.locator('[aria-label="Debug Test"]').click();
    await editor.find('.debug-top-stack-frame-line').first().waitFor({ state: 'attached', timeout: 120_000 });
    await editor.press('F5');
    await editor.command('Debug Console: Focus on Debug Console View');
    await editor.shows('.repl, .exception-widget', output);
    await panel.stopDebugging();
  }
});

scenario('a program that the compiler refuses has no code to debug', async () => {
  await panel.act('foreign.pl0', 'Debug Test');
  await editor.find('.notification-toast').filter({ hasText: 'gave no code' }).waitFor({ timeout: 120_000 });
  assert.ok(!(await editor.find('.debug-toolbar').isVisible()));
});

async function debugsProductAs(file) {
  await panel.act('product.pl0', 'Debug Test');
  await editor.find('.debug-top-stack-frame-line').first().waitFor({ state: 'attached', timeout: 240_000 });
  await editor.shows('.tab.active', file);
  await editor.press('F5');
  await editor.command('Debug Console: Focus on Debug Console View');
  await editor.shows('.repl', /777\s+1500/);
  await panel.stopDebugging();
}

scenario("code for a machine of the student's own is debugged on that machine", async () => {
  writeFileSync(`${folder}/pl0c.cjs`, compilerWith(["'*': 4, '/': 5", "'*': 25, '/': 24"]));
  await debugsProductAs(/product\s*\.pcode/);
});

scenario('bytecode is debugged too', async () => {
  const command = `${JSON.stringify(`${root}/bin/pl0`)}, ['compile', process.argv[2], '-o', 'out.cl0']`;
  writeFileSync(`${folder}/pl0c.cjs`, `require('node:child_process').spawnSync(${command}, { stdio: 'inherit' });`);
  await debugsProductAs(/product\s*\.cl0/);
});

scenario('a broken pl0.json is reported, and gives no tick', async () => {
  writeFileSync(`${folder}/pl0.json`, '{ "dialect": "klassic" }');
  await panel.run();
  await editor.shows('.test-output-peek-tree', /klassic/);
  await panel.hasState('My compiler', 'Errored');
  await panel.hasState(/^Programs/, 'Errored');
});
