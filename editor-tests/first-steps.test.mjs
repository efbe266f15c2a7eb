// A student with no Java, no folder and no file: the packages that have their own runtime.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { Editor, scenariosOf } from './editor.mjs';
import { eventually, folderWith, root } from './workspace.mjs';

const VSIX = 'pl0-linux-x64.vsix';
const MOST_BYTES = 45e6;

const tools = folderWith({});
for (const tool of readdirSync('/usr/bin').filter((name) => !name.startsWith('j')))
  symlinkSync(`/usr/bin/${tool}`, `${tools}/${tool}`);
// Without the last one, VS Code takes PATH from a login shell.
const NO_JAVA = { PATH: tools, JAVA_HOME: '', VSCODE_CLI: '1' };
const course = folderWith({
  'one.txt': 'program one; var x; begin read(x); write(x) end',
  'notes.txt': 'Due on Monday.',
});

let editor;
before(async () => (editor = await Editor.start(undefined, NO_JAVA, {}, { vsix: VSIX })));
after(() => editor?.stop());
const scenario = scenariosOf(() => editor);
const inView = (selector) => editor.stackView().locator(selector);

async function press(step, button) {
  await editor.find('.getting-started-step').filter({ hasText: step }).locator('.step-title').click();
  await editor.find('.getting-started-step .monaco-button').filter({ hasText: button }).click();
}

/** About as fast as a key that is held down. */
async function pressOften(key, times) {
  for (let time = 0; time < times; time++) await editor.page.keyboard.press(key, { delay: 30 });
}

test('the archive runs from a read-only folder whose name has a space', () => {
  const name = readdirSync(`${root}/cli/target`).find((file) => file.endsWith('-linux-x64.tar.gz'));
  const folder = `${folderWith({})}/my tools`;
  mkdirSync(folder);
  execFileSync('tar', ['xzf', `${root}/cli/target/${name}`, '-C', folder, '--strip-components=1']);
  execFileSync('chmod', ['-R', 'a-w', folder]);
  const pl0 = (...words) => execFileSync(`${folder}/bin/pl0`, words, { env: { PATH: tools }, encoding: 'utf8' });
  assert.match(pl0('test', `${folder}/examples`), /^(\d+) tests: \1 passed/);
  assert.equal(pl0('run', '--engine=jit', `${folder}/examples/factorial.pl0`), '120\n');
  assert.match(
    pl0('test', '--generate=2', '--compiler', `'${folder}/bin/pl0' compile {source}`, '--format=junit'),
    /failures="0"/,
  );
  execFileSync('chmod', ['-R', 'u+w', folder]);
  for (const file of [`cli/target/${name}`, `vscode-extension/${VSIX}`])
    assert.ok(statSync(`${root}/${file}`).size < MOST_BYTES);
});

scenario('the walkthrough runs its example', async () => {
  await eventually(async () => {
    await editor.command('Welcome: Open Walkthrough');
    await editor.pick('Get started with PL/0');
  });
  await press('Write and run', 'Run the Example');
  await editor.shows('.xterm-rows', /120\s+Finished with status 0/);
  await editor.screenshotThemes('walkthrough');
  await editor.command('View: Toggle Panel Visibility');
});

scenario('the walkthrough switches the dialect', async () => {
  await press('Choose your', 'Switch Dialect');
  await editor.shows('.quick-input-list', /fits this file/);
  // On a slow machine, the walkthrough takes the keyboard by itself at about this moment.
  await editor.find('.getting-started-step.expanded').focus();
  await editor.page.waitForTimeout(500);
  await editor.pick('any');
  await editor.shows('.statusbar', /Dialect: any/);
});

scenario('tokens and symbols follow the cursor', async () => {
  const selected = (view) =>
    editor
      .find('.pane')
      .filter({ has: editor.find(`[aria-label="${view} Section"]`) })
      .locator('.monaco-list-row.selected');
  await press('See tokens', 'Show the Stages');
  await editor.shows('.part.sidebar', /factorial\s*procedure, level 0/);
  await editor.press('Control+2');
  await editor.goTo(14, 26);
  await editor.shows(selected('Tokens'), /^mine\s*Ident/);
  await editor.shows(selected('Symbols'), /^mine\s*variable, level 1, offset 3/);
});

scenario('the machine steps by instruction, and along the timeline', async () => {
  await press('See the P-code', 'Show P-code');
  await editor.shows('.view-lines', /jmp 0/);
  await press('Watch the machine', 'Debug the Example');
  await editor.shows(inView('.position'), /instruction 2 of \d+$/);
  await editor.find('.debug-toolbar [aria-label^="Step One Instruction ("]').click();
  await editor.shows(inView('.sentence'), /lit 0 5 pushed 5/);
  await inView('[aria-label="One instruction forward"]').click();
  await editor.shows(inView('.sentence'), /popped 5 into n/);
  await editor.shows(inView('.changed'), /n\s+5/);
  await inView('[aria-label="One instruction back"]').click();
  await editor.shows(inView('.position'), /instruction 3 of/);
});

scenario('the timeline works by keyboard after the end', async () => {
  await editor.find('.debug-toolbar [aria-label^="Continue"]').click();
  await editor.shows(inView('.position'), /instruction (\d+) of \1$/);
  await inView('input').focus();
  await editor.press('Home');
  await editor.shows(inView('.position'), /instruction 0 of/);
  await pressOften('ArrowRight', 20);
  await editor.shows(inView('.position'), /instruction 20 of/);
  await inView('input').click();
  await editor.shows(inView('h2'), /factorial\nfactorial/);
});

scenario('keys for the buttons never reach the source, and the variables follow', async () => {
  const source = editor.find('.monaco-editor[data-uri$="factorial.pl0"] .view-lines');
  await editor.press('Home');
  await editor.shows(inView('.position'), /instruction 0 of/);
  await editor.press('Tab');
  await pressOften('Space', 20);
  await editor.shows(inView('.position'), /instruction 20 of/);
  await editor.shows(source, /^ {2}mine := n;$/m);
  await editor.command('Focus on Variables View');
  await editor.showsLocals(/mine =\s*4/);
  await editor.find('.debug-toolbar [aria-label^="Stop"]').click();
});

scenario('the walkthrough sets up a folder and finds the setting for a compiler', async () => {
  await press('Set up your', 'Set Up Course Folder');
  await editor.find('.quick-input-box input').fill(`${course}/`);
  await eventually(async () => {
    if (!existsSync(`${course}/pl0.json`))
      await editor.find('.quick-input-widget .monaco-button').filter({ hasText: 'OK' }).click({ timeout: 2000 });
    assert.match(readFileSync(`${course}/pl0.json`, 'utf8'), /nuaa[^]*one.txt/);
  });
  await editor.shows('.part.panel', /dialect: nuaa, which accepts 1 of 1/);
  await press('Test your own', 'Name Your Compiler');
  await editor.shows('.settings-editor', /The command of your own compiler/);
});

scenario("the extension's page has no broken picture", async () => {
  await editor.press('Escape');
  await editor.command('View: Close All Editor Groups');
  await editor.find('.activitybar [aria-label^="Extensions"]').first().click();
  await editor.find('.extension-list-item').filter({ hasText: 'PL/0' }).first().click();
  const page = editor.page.frameLocator('iframe.webview').last().frameLocator('#active-frame');
  await editor.shows(page.locator('body'), /Watch the machine/);
  await eventually(async () => {
    const widths = await page.locator('img').evaluateAll((pictures) => pictures.map((each) => each.naturalWidth));
    assert.ok(!widths.includes(0), String(widths));
  });
});
