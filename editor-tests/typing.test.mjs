import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before } from 'node:test';
import { Editor, scenariosOf } from './editor.mjs';
import { assertClean, eventually, folderWith, typedProgram } from './workspace.mjs';

const names = ['primes', 'nested', 'extended', 'hurried', 'spaced'];
const folder = folderWith({
  ...Object.fromEntries(names.map((name) => [`${name}.pl0`, ''])),
  'own-style.pl0': 'var total;\n  begin\n     total := 1;\n     ! total\n  end.\n',
});
let editor;
before(async () => (editor = await Editor.start(folder)));
after(() => editor?.stop());
const scenario = scenariosOf(() => editor);

const saved = (name, text) => eventually(() => assert.equal(readFileSync(`${folder}/${name}.pl0`, 'utf8'), text));
const linesOf = (text) => text.trimEnd().split('\n');
const unindented = (text) => linesOf(text).map((line) => line.trim());

scenario('typing fast, before the extension has started, loses no indentation', async () => {
  await editor.open('hurried.pl0');
  await editor.typeLines(unindented(typedProgram('primes')), { keyMs: 0, pauseMs: 0 });
  await saved('hurried', typedProgram('primes'));
});

for (const name of ['primes', 'nested', 'extended']) {
  scenario(`typing ${name} gives that program`, async () => {
    await editor.open(`${name}.pl0`);
    await editor.typeLines(unindented(typedProgram(name)));
    await saved(name, typedProgram(name));
    assertClean(`${folder}/${name}.pl0`);
    await editor.find('.squiggly-error, .squiggly-warning').first().waitFor({ state: 'detached' });
  });
}

scenario('typing the indentation too gives the same', async () => {
  await editor.open('spaced.pl0');
  await editor.typeLines(linesOf(typedProgram('extended')), { keyMs: 10, pauseMs: 50 });
  await saved('spaced', typedProgram('extended'));
});

scenario('a new line fits into a file of another style', async () => {
  await editor.open('own-style.pl0');
  await editor.goTo(3, 17);
  await editor.typeLines(['']);
  await editor.type('? t');
  await editor.shows('.suggest-widget .label-name', /^total$/);
  await editor.press('Tab');
  await editor.type(';');
  await saved('own-style', 'var total;\n  begin\n     total := 1;\n     ? total;\n     ! total\n  end.\n');
});
