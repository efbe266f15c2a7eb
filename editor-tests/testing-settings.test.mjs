// The settings of the Testing panel: several folders, variables, and trust.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { Editor } from './editor.mjs';
import { compilerWith, EQUALS_IS_UNEQUAL, TestingPanel, TIMES_ADDS } from './testing-panel.mjs';
import { eventually, folderWith, root } from './workspace.mjs';

async function openPanel(context, ...howToStart) {
  const editor = await Editor.start(...howToStart);
  context.after(() => editor.screenshot(context.name.replaceAll(' ', '-')).finally(() => editor.stop()));
  const panel = new TestingPanel(editor);
  await panel.open();
  await panel.row('My compiler').waitFor();
  return panel;
}

function savedProgramsIn(folder) {
  return readdirSync(`${folder}/.pl0-tests`)
    .filter((name) => name.startsWith('generated-'))
    .map((name) => readFileSync(`${folder}/.pl0-tests/${name}/${name}.pl0`, 'utf8'))
    .join('\n');
}

test('each workspace folder has its own compiler, dialect and smallest programs', async (context) => {
  const workspace = folderWith({
    'both.code-workspace': JSON.stringify({ folders: [{ path: "Ann's work" }, { path: 'bob' }] }),
    "Ann's work/pl0c.cjs": compilerWith(TIMES_ADDS),
    "Ann's work/.vscode/settings.json": JSON.stringify({ 'pl0.test.compiler': 'node ${workspaceFolder}/pl0c.cjs' }),
    // The compiler lacks this dialect, so generated programs would fail in other ways if they took it.
    "Ann's work/old/pl0.json": '{ "dialect": "nuaa" }',
    "Ann's work/old/first.pl0": 'program p;\nvar x;\nbegin\n  x := 1\nend\n',
    'bob/pl0c.cjs': compilerWith(EQUALS_IS_UNEQUAL),
    'bob/.vscode/settings.json': JSON.stringify({ 'pl0.test.compiler': 'node "${workspaceFolder}/pl0c.cjs" {source}' }),
  });
  const panel = await openPanel(context, `${workspace}/both.code-workspace`, {}, { 'pl0.test.generate': 10 });
  await panel.run();
  assert.match(savedProgramsIn(`${workspace}/Ann's work`), /\*/);
  assert.match(savedProgramsIn(`${workspace}/bob`), /==/);
  await panel.hasState(/generated-.*\*/, 'Failed');
  await panel.hasState(/generated-.*==/, 'Failed');
  // Shrinking stops sooner on a busy machine, so the two runs are compared by their counts and not by their programs.
  const counts = async () => (await panel.rows(/Generated programs.*of 10 passed/).allInnerTexts()).sort();
  const underRunAll = await counts();
  assert.equal(underRunAll.length, 2);
  await panel.run(/generated-.*\*/);
  await eventually(async () => assert.deepEqual(await counts(), underRunAll));
});

test('the machine and the profile reach the command', async (context) => {
  const log = `${folderWith({})}/log`;
  const folder = folderWith({
    'pl0c.cjs': `${compilerWith()}\nrequire('node:fs').writeFileSync(process.argv[3], code.map((row) => row.join(' ')).join('\\n'));`,
    'vm.sh': `echo ran >> ${log}; cp "$1" code.pcode; exec '${root}/bin/pl0' run code.pcode\n`,
    'profile.json': '{ "version": 999 }',
    '.vscode/settings.json': JSON.stringify({
      'pl0.test.compiler': 'node pl0c.cjs {source} {code}',
      'pl0.test.vm': 'sh ${workspaceFolder}/vm.sh {code}',
      'pl0.test.profile': '${workspaceFolder}/profile.json',
      'pl0.test.generate': 1,
    }),
  });
  const panel = await openPanel(context, folder);
  await panel.run();
  await panel.editor.shows('.test-output-peek-tree', /profile\.json.*later version/);
  writeFileSync(`${folder}/profile.json`, '{}');
  await panel.run();
  await panel.hasState('My compiler', 'Passed');
  assert.match(readFileSync(log, 'utf8'), /ran/);
});

test('a compiler waits for trust, and the panel says so', async (context) => {
  const ran = `${folderWith({})}/ran`;
  const folder = folderWith({
    'pl0c.sh': `touch ${ran}\n`,
    '.vscode/settings.json': '{\n  // My own.\n  "pl0.test.compiler": "sh pl0c.sh",\n}\n',
  });
  const settings = { 'security.workspace.trust.startupPrompt': 'never' };
  const panel = await openPanel(context, folder, {}, settings, { asksForTrust: true });
  await panel.editor.shows('.test-explorer', /My compiler.*needs a trusted workspace/s);
  await panel.act('My compiler', 'Run Test');
  const trust = panel.editor.find('.monaco-dialog-box .monaco-button').filter({ hasText: /^Trust/ });
  await trust.waitFor();
  assert.ok(!existsSync(ran));
  await trust.click();
  await panel.hasState('My compiler', 'Errored');
  assert.ok(existsSync(ran));
  await panel.lacks('trusted workspace');
});

test('an untrusted workspace can set nothing that reaches the command', () => {
  const manifest = JSON.parse(readFileSync(`${root}/vscode-extension/package.json`, 'utf8'));
  const { restrictedConfigurations } = manifest.capabilities.untrustedWorkspaces;
  for (const name of ['compiler', 'vm', 'profile', 'options'])
    assert.ok(restrictedConfigurations.includes(`pl0.test.${name}`), name);
});
