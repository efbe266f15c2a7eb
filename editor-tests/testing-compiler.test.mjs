// The Testing panel in a folder that holds only a student's compiler.
import assert from 'node:assert/strict';
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { after, before } from 'node:test';
import { Editor, scenariosOf } from './editor.mjs';
import { compilerWith, EQUALS_IS_UNEQUAL, TestingPanel } from './testing-panel.mjs';
import { eventually, folderWith } from './workspace.mjs';

const folder = folderWith({ mycompiler: compilerWith(EQUALS_IS_UNEQUAL), '.vscode/settings.json': '{}' });
chmodSync(`${folder}/mycompiler`, 0o755);
const savedPrograms = () => readdirSync(`${folder}/.pl0-tests`).filter((name) => name.startsWith('generated-'));
let editor;
let panel;
before(async () => {
  editor = await Editor.start(folder, {}, { 'pl0.debug.showStackMachine': false });
  panel = new TestingPanel(editor);
});
after(() => editor?.stop());
const scenario = scenariosOf(() => editor);

function isRunning(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

scenario('one setting brings the panel', async () => {
  await editor.page.waitForTimeout(3000);
  assert.equal(await editor.find('.activitybar [aria-label^="Testing"]').count(), 0);
  writeFileSync(`${folder}/.vscode/settings.json`, '{ "pl0.test.compiler": "./mycompiler" }');
  await panel.open();
  await panel.row('My compiler').waitFor();
});

scenario('a run shows its progress, and then one item for each bug', async () => {
  await panel.start('My compiler');
  await panel
    .row(/My compiler.*(probing|tested|shrinking)/)
    .or(panel.row(/Generated programs.*\d+ of 50 passed/))
    .first()
    .waitFor();
  assert.equal(await panel.cancelButton().count(), 1);
  await panel.ended();
  await panel.hasState('generated-', 'Failed');
  assert.equal(await panel.rows('generated-').count(), 1);
  const [, passed] = /(\d+) of 50 passed/.exec(await panel.row('Generated programs').innerText());
  assert.ok(passed > 0 && passed < 49, 'the one bug should fail several programs');
  await editor.command('Focus on Test Results View');
  await panel.results('Generated programs').first().locator('.codicon-testing-failed-icon').waitFor();
});

scenario('the smallest program is in the workspace, and opens in its dialect', async () => {
  await panel.row('generated-').dblclick();
  await editor.shows('.editor-instance .view-lines', /==/);
  await editor.shows('.statusbar', /Dialect: any/);
  assert.equal(await editor.find('.squiggly-error').count(), 0);
  assert.equal(savedPrograms().length, 1);
});

scenario('a bug outlasts a refresh and a build', async () => {
  await editor.command('Test: Refresh Tests');
  writeFileSync(`${folder}/a.out`, '');
  // The new program's row shows that the list has been made again.
  writeFileSync(`${folder}/new.pl0`, '! 1.\n');
  await panel.row('new.pl0').waitFor();
  await panel.hasState('generated-', 'Failed');
  await panel.hasState('My compiler', 'Failed');
  assert.equal(await panel.rows('generated-').count(), 1);
});

scenario("debugging a bug steps the student's code", async () => {
  await panel.act('generated-', 'Debug Test');
  await editor.shows('.tab.active', /generated-\d+\s*\.pcode/);
  await editor.shows('.editor-instance .view-lines', /opr 0 9/);
  await editor.find('.debug-top-stack-frame-line').first().waitFor({ state: 'attached' });
  await panel.stopDebugging();
});

scenario('cancelling ends a compiler that loops, and keeps the bug', async () => {
  const pids = `${folderWith({})}/pids`;
  writeFileSync(`${folder}/mycompiler`, `#!/bin/sh\nsleep 90 &\necho $PPID $$ $! > ${pids}\nwait\n`);
  await panel.start('Generated programs');
  const processes = await eventually(() => /(\d+) (\d+) (\d+)/.exec(readFileSync(pids, 'utf8')).slice(1));
  assert.deepEqual(processes.filter(isRunning), processes);
  await panel.cancelButton().click();
  await eventually(() => assert.deepEqual(processes.filter(isRunning), []));
  await panel.ended();
  await panel.hasState('generated-', 'Failed');
});

scenario('a compiler that cannot be tested gets the whole explanation', async () => {
  writeFileSync(`${folder}/mycompiler`, '#!/bin/sh\necho "usage: [see](here) <b>mycompiler</b>"\n');
  await editor.find('.part.panel [aria-label^="Hide Panel"]').click();
  await panel.run('My compiler');
  await panel.hasState('My compiler', 'Errored');
  await editor.shows('.part.panel .xterm-rows', /Check that the command/);
  await panel.results('cannot be tested').first().click();
  await editor.command('View: Toggle Maximized Panel');
  await editor.shows(
    '.part.panel .view-lines',
    /cannot be tested[^]*what was run[^]*usage: \[see\]\(here\) <b>mycompiler<\/b>[^]*Check that the command/,
  );
  await editor.screenshot('cannot-be-tested');
  await editor.command('View: Toggle Maximized Panel');
});

scenario('a fault of every run is an item of its own', async () => {
  writeFileSync(`${folder}/mycompiler`, `${compilerWith()}\nprocess.kill(process.pid, 'SIGSEGV');\n`);
  await panel.run('new.pl0');
  await panel.hasState('new.pl0', 'Passed');
  await panel.hasState('How the compiler ends', 'Errored');
});

scenario('a mended compiler turns green, and its findings go', async () => {
  writeFileSync(`${folder}/mycompiler`, compilerWith());
  await panel.run('generated-');
  await panel.hasState('My compiler', 'Passed');
  await panel.lacks(/generated-|How the compiler ends/);
  assert.deepEqual(savedPrograms(), []);
  assert.ok(existsSync(`${folder}/.pl0-tests/.gitignore`));
});

scenario('what a compiler lacks is shown as not tested', async () => {
  writeFileSync(`${folder}/mycompiler`, compilerWith(["accept('odd')", 'false']));
  await panel.run('Generated programs');
  await panel.hasState(/Not tested.*odd/, 'Skipped');
});
