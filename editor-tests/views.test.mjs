// The Testing panel, and the pictures of the manual, which are copies of these screenshots.
import { readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { Editor, scenariosOf } from './editor.mjs';
import { compilerWith, TestingPanel, TIMES_ADDS } from './testing-panel.mjs';
import { folderWith, root } from './workspace.mjs';

const example = (name) => readFileSync(`${root}/examples/${name}`, 'utf8');
const files = {
  'factorial.pl0': example('factorial.pl0'),
  'factorial.out': example('factorial.out'),
  'gcd.pl0': example('gcd.pl0'),
  'gcd.in': '84 36\n',
  'gcd.out': '6\n',
  'pl0c.cjs': compilerWith(TIMES_ADDS),
  '.vscode/settings.json': JSON.stringify({ 'pl0.test.compiler': 'node pl0c.cjs {source}', 'pl0.test.generate': 20 }),
};
let editor;
let panel;
before(async () => {
  editor = await Editor.start(folderWith(files));
  panel = new TestingPanel(editor);
});
after(() => editor?.stop());
const scenario = scenariosOf(() => editor);

scenario('the stages of a program', async () => {
  await editor.open('factorial.pl0');
  await editor.command('PL/0: Show Symbols');
  await editor.shows('.part.sidebar', /mine\s*variable/);
  await editor.command('View: Focus Active Editor Group');
  await editor.goTo(14, 26);
  await editor.screenshotThemes('stages');
});

scenario('the machine in the middle of a run', async () => {
  await editor.command('View: Show Run and Debug');
  await editor.command('PL/0: Show P-code');
  await editor.goTo(14, 5);
  await editor.press('F9');
  await editor.press('F5');
  await editor.showsLocals(/mine =\s+2/);
  await editor.command('View: Toggle Panel Visibility');
  for (const deed of [/pushed result/, /pushed mine/, /computed 1 \* 2/]) {
    await editor.command('PL/0: Step One Instruction');
    await editor.shows(editor.stackView().locator('.sentence'), deed);
  }
  await editor.screenshotThemes('debugging');
  await editor.press('Shift+F5');
  await editor.command('View: Toggle Secondary Side Bar Visibility');
});

scenario('a failing case shows a diff, and can be debugged with its input', async () => {
  await editor.open('gcd.pl0');
  await editor.command('Testing: Focus on Test Explorer View');
  await panel.act(/^Programs/, 'Run Test');
  await editor.shows('.test-explorer', /1\/2/);
  await editor.find('.test-output-peek-tree .monaco-list-row').filter({ hasText: 'gcd.pl0' }).first().click();
  await editor.find('.monaco-diff-editor').first().waitFor();
  await editor.shows('.monaco-workbench', /should be `6`, but is `12`/);
  await editor.screenshotThemes('diff');
  // The program is also listed under My compiler, where it has not been run.
  const gcd = panel.rows('gcd.pl0').and(editor.find('[aria-label*="(Failed)"]'));
  await gcd.hover();
  await gcd.locator('[aria-label="Debug Test"]').click();
  await editor.shows('.editor-instance .view-lines', /a = 0/);
  await editor.press('F10');
  await editor.shows('.editor-instance .view-lines', /a = 84/);
  await editor.find('.debug-toolbar [aria-label^="Stop"]').click();
  await editor.command('View: Toggle Secondary Side Bar Visibility');
});

scenario("a student's compiler gets the smallest program that breaks it", async () => {
  await editor.command('View: Close All Editor Groups');
  await editor.command('Testing: Focus on Test Explorer View');
  await panel.run('Generated programs');
  await panel.hasState('generated-', 'Failed');
  await panel.row('generated-').dblclick();
  await editor.shows('.editor-instance .view-lines', /\*/);
  await editor.screenshotThemes('testing');
});

test('a workspace that is not trusted lists its programs, and says what its compiler needs', async (context) => {
  const folder = folderWith(files);
  const settings = { 'security.workspace.trust.startupPrompt': 'never' };
  const wary = await Editor.start(folder, {}, settings, { asksForTrust: true });
  context.after(() => wary.screenshot('untrusted').finally(() => wary.stop()));
  await wary.open('gcd.pl0');
  await wary.shows('.statusbar', /Restricted Mode[^]*Dialect/);
  await wary.command('Testing: Focus on Test Explorer View');
  await wary.shows('.test-explorer', /Programs/);
  await wary.shows('.test-explorer', /My compiler\s*needs a trusted workspace/);
});
