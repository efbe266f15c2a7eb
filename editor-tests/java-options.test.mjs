import { after, before } from 'node:test';
import { Editor, scenariosOf } from './editor.mjs';
import { folderWith } from './workspace.mjs';

const folder = folderWith({ 'one.void': 'print 6 * 7\n', 'two.pl0': '! 8 * 7.' });
let editor;
before(async () => (editor = await Editor.start(folder, { JAVA_TOOL_OPTIONS: '-Xmx100m -XX:+UseG1GC' })));
after(() => editor?.stop());
const scenario = scenariosOf(() => editor);

scenario("Void runs with the user's collector", async () => {
  await editor.open('one.void');
  await editor.command('PL/0: Run');
  await editor.shows('.xterm-rows', /42\s+Finished with status 0/);
});

scenario("the debugger starts in the user's small heap", async () => {
  await editor.open('two.pl0');
  await editor.command('PL/0: Debug');
  await editor.shows(editor.stackView().locator('.position'), /instruction \d+ of/);
});
