// The tools in Chinese, as the setting chooses it.
import { after, before } from 'node:test';
import { Editor, scenariosOf } from './editor.mjs';
import { folderWith } from './workspace.mjs';

const program = 'var 总和, i;\nbegin\n  总和 := 0;\n  while i < 5 do\n    i := i + 1;\n  ! 总数\nend.\n';
let editor;
before(async () => (editor = await Editor.start(folderWith({ 'sum.pl0': program }), {}, { 'pl0.language': 'zh' })));
after(() => editor?.stop());
const scenario = scenariosOf(() => editor);

scenario('diagnostics and hover are Chinese', async () => {
  await editor.open('sum.pl0');
  await editor.find('.squiggly-error').first().waitFor();
  await editor.command('View: Focus Problems');
  await editor.shows('.markers-panel', /`总数`.*\p{Script=Han}{2}/u);
  await editor.command('View: Focus Active Editor Group');
  await editor.goTo(4, 4);
  await editor.command('Show or Focus Hover');
  await editor.shows('.monaco-hover', /jpc 0 \d+ +; \p{Script=Han}/u);
  await editor.screenshot('chinese');
  await editor.press('Escape');
});

scenario('so are the errors of a run', async () => {
  await editor.command('PL/0: Run');
  await editor.shows('.xterm-rows', /错误\[E11\]/);
});
