import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { folderWith, root } from './workspace.mjs';

test('the plugin works in Neovim with no setup call', () => {
  const name = 'a $(exit) b.pl0';
  const folder = folderWith({ [name]: 'var x;\nbegin\n  ? x;\n  ! x * 2\nend.\n' });
  const commands = ['--cmd', `set runtimepath^=${root}/neovim-plugin`, '-c', `luafile ${root}/editor-tests/neovim.lua`];
  const { status, stderr } = spawnSync('nvim', ['--headless', '--clean', '-n', ...commands, name], {
    cwd: folder,
    env: { ...process.env, PATH: `${root}/bin:${process.env.PATH}`, XDG_CACHE_HOME: folder },
    encoding: 'utf8',
    timeout: 120_000,
  });
  assert.match(stderr, /all checks passed/);
  assert.equal(status, 0);
});
