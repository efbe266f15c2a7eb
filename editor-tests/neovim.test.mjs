import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertClean, folderWith, root, typedProgram } from './workspace.mjs';

const PROGRAM = 'var x;\nbegin\n  ? x;\n  ! x * 2\nend.\n';

// The system's Neovim, and the newer one that install-neovim has unpacked.
for (const nvim of ['nvim', process.env.NEWER_NVIM ?? `${root}/.cache/neovim/nvim`]) {
  const version = execFileSync(nvim, ['--version'], { encoding: 'utf8' }).split('\n')[0];

  /** Runs one function of neovim.lua, with a file open. */
  function check(name, folder, file, path = `${root}/bin`) {
    const commands = ['--cmd', `set runtimepath^=${root}/neovim-plugin`, '--cmd', 'lua vim.g.pl0 = {}'];
    const { status, stderr } = spawnSync(
      nvim,
      ['--headless', '--clean', '-n', ...commands, '-c', `luafile ${root}/editor-tests/neovim.lua`, file],
      {
        cwd: folder,
        env: { ...process.env, PATH: `${path}:${process.env.PATH}`, XDG_STATE_HOME: folder, CHECK: name },
        encoding: 'utf8',
        timeout: 120_000,
      },
    );
    assert.match(stderr, /all checks passed/);
    assert.doesNotMatch(stderr, /deprecated|Error/);
    assert.equal(status, 0);
  }

  test(`${version}: the plugin works with no setup call`, () => {
    const name = 'a $(exit) b.pl0';
    check('features', folderWith({ [name]: PROGRAM }), name);
  });

  for (const file of ['primes.pl0', 'nested.pl0', 'extended.pl0', 'stack.void']) {
    test(`${version}: typing ${file} gives that program`, () => {
      const program = typedProgram(...file.split('.'));
      const folder = folderWith({ [file]: '', keys: program.replaceAll(/^ +/gm, '') });
      check('typing', folder, file);
      assert.equal(readFileSync(`${folder}/${file}`, 'utf8'), program);
      assertClean(`${folder}/${file}`);
    });
  }

  test(`${version}: Void has colours, diagnostics, definitions and Run`, () => {
    check('void', folderWith({ 'a.void': '#x = input\nprint #x * 2\n' }), 'a.void');
  });

  test(`${version}: the commands outlast :cd and a restart of the server`, () => {
    check('restart', folderWith({ 'a.pl0': PROGRAM, 'sub/b.pl0': PROGRAM }), 'a.pl0');
  });

  test(`${version}: :Pl0Code does not wait for a server that is still starting`, () => {
    const folder = folderWith({
      'a.pl0': PROGRAM,
      'pl0-lsp': `#!/bin/sh\nuntil [ -e go ]; do sleep 0.1; done\nexec '${root}/bin/pl0-lsp'\n`,
    });
    chmodSync(`${folder}/pl0-lsp`, 0o755);
    check('slow_start', folder, 'a.pl0', folder);
  });

  test(`${version}: programs with other endings are detected`, () => {
    const folder = folderWith({
      'a.txt': PROGRAM,
      'notes.txt': 'We begin with := and end there.\n',
      'course/pl0.json': '{"include": ["*.pas"]}',
      'course/b.pas': '! 1.\n',
    });
    check('detection', folder, 'a.txt');
  });
}
