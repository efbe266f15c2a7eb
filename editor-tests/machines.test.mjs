// The code of a student's compiler, in real VS Code.
import { copyFileSync } from 'node:fs';
import { after, before } from 'node:test';
import { Editor, scenariosOf } from './editor.mjs';
import { folderWith, root } from './workspace.mjs';

const CODE = '7 0 6\n6 0 4\n1 0 21\n4 1 4\n2 0 0\n2 0 0\n6 0 5\n5 0 1\n3 0 4\n9 0 1\n9 0 3\n';
const folder = folderWith({ 'vminput.txt': CODE, 'wrong.txt': CODE.replace('3 0 4', '3 0 7') });
copyFileSync(`${root}/cli/src/test/resources/stored/1/sum.cl0`, `${folder}/sum.cl0`);
let editor;
before(async () => (editor = await Editor.start(folder)));
after(() => editor?.stop());
const scenario = scenariosOf(() => editor);
const click = (label) => editor.find(`.debug-toolbar [aria-label^="${label}"]`).click();
const stackView = () => editor.stackView().locator('body');

scenario('a listing with any ending is checked, and hover explains it', async () => {
  await editor.open('wrong.txt');
  await editor.find('.squiggly-error').first().waitFor();
  await editor.goTo(9, 1);
  await editor.command('Show or Focus Hover');
  await editor.shows('.monaco-hover', /cell 7 is outside its frame[^]*lod 0 7/);
});

scenario('UCF code runs', async () => {
  await editor.open('vminput.txt');
  await editor.shows('.statusbar', /P-code/);
  await editor.command('PL/0: Run');
  await editor.shows('.xterm-rows', /21\s+Finished with status 0/);
});

scenario('UCF code steps forward and back in frames of four', async () => {
  await editor.open('vminput.txt');
  await editor.goTo(4, 1);
  await editor.press('F9');
  await editor.press('F5');
  await editor.shows(stackView(), /sto 1 4[^]*21[^]*result/);
  await click('Step Back');
  await editor.shows(stackView(), /lit 0 21/);
  await editor.screenshot('ucf-stepping');
  await click('Stop');
});

scenario('a .cl0 file steps forward and back on its listing', async () => {
  await editor.open('sum.cl0');
  await editor.find('[aria-label="Debug"]').first().click();
  await editor.shows(stackView(), /EntryProc/);
  await click('Step Into');
  await editor.shows(stackView(), /PushAdr/);
  await click('Step Into');
  await editor.screenshot('cl0-stepping');
  await click('Step Back');
  await click('Step Back');
  await editor.shows(stackView(), /EntryProc/);
});
