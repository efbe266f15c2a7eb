import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import path from 'node:path';
import { test } from 'node:test';
import { chromium } from 'playwright-core';
import { eventually, folderWith, root } from './workspace.mjs';

const node = path.join(root, '.cache/vscode/node/bin/node');
const entry = path.join(root, '.cache/vscode/server/node_modules/code-server/out/node/entry.js');

const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'telemetry.telemetryLevel': 'off',
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'terminal.integrated.gpuAcceleration': 'off',
  'editor.minimap.enabled': false,
  'files.autoSave': 'afterDelay',
  'files.autoSaveDelay': 100,
};
const SERVER_FLAGS = [
  '--auth=none',
  '--disable-telemetry',
  '--disable-update-check',
  '--disable-getting-started-override',
  '--disable-proxy',
];
const BROWSER_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  probe.close();
  return port;
}

/** VS Code with the packaged extension installed, as a user drives it. */
export class Editor {
  /** With no folder, it opens an empty window. A .code-workspace file may stand in for the folder. */
  static async start(folder, environment = {}, settings = {}, { vsix = 'pl0.vsix', asksForTrust = false } = {}) {
    const home = folderWith({ 'data/User/settings.json': JSON.stringify({ ...QUIET_SETTINGS, ...settings }) });
    const env = {
      ...process.env,
      EXTENSIONS_GALLERY: '{}',
      XDG_CONFIG_HOME: home,
      XDG_DATA_HOME: home,
      ...environment,
    };
    const command = [entry, `--user-data-dir=${home}/data`, `--extensions-dir=${home}/extensions`];
    execFileSync(node, [...command, '--install-extension', path.join(root, 'vscode-extension', vsix)], { env });
    const address = `127.0.0.1:${await freePort()}`;
    const editor = new Editor();
    editor.server = spawn(
      node,
      [...command, ...SERVER_FLAGS, ...(asksForTrust ? [] : ['--disable-workspace-trust']), `--bind-addr=${address}`],
      {
        env,
        stdio: 'ignore',
        detached: true,
      },
    );
    await eventually(() => fetch(`http://${address}/healthz`));
    const executablePath = process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
    editor.browser = await chromium.launch({ executablePath, args: BROWSER_FLAGS });
    editor.page = await editor.browser.newPage({ viewport: { width: 1500, height: 800 } });
    const kind = folder?.endsWith('.code-workspace') ? 'workspace' : 'folder';
    await editor.page.goto(`http://${address}/?${folder ? `${kind}=${encodeURIComponent(folder)}` : 'ew=true'}`);
    await editor
      .find(folder ? '.explorer-item' : '.statusbar-item')
      .first()
      .waitFor();
    return editor;
  }

  async stop() {
    await this.browser?.close();
    process.kill(-this.server.pid, 'SIGKILL');
  }

  find(selector) {
    return this.page.locator(selector);
  }

  press(key) {
    return this.page.keyboard.press(key);
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  /** Types lines key by key, with a pause before each Enter in which the suggestions can open. */
  async typeLines(lines, { keyMs = 40, pauseMs = 350 } = {}) {
    for (const line of lines) {
      await this.page.keyboard.type(line, { delay: keyMs });
      await this.page.waitForTimeout(pauseMs);
      await this.press('Enter');
    }
  }

  /** Waits until the text of some elements matches. */
  shows(target, pattern) {
    const elements = typeof target === 'string' ? this.find(target) : target;
    return eventually(async () =>
      assert.match((await elements.allInnerTexts()).join('\n').replaceAll('\u00a0', ' '), pattern),
    );
  }

  /** Types a letter. On a busy machine VS Code may drop the list that it asked for, so it is then asked for again. */
  async suggestsAfter(letter, label) {
    await this.type(letter);
    const row = this.find('.suggest-widget .focused .label-name').filter({ hasText: label });
    await row.waitFor({ timeout: 10_000 }).catch(async () => {
      await this.press('Control+Space');
      await row.waitFor();
    });
  }

  /** VS Code sometimes starts with every scope collapsed. */
  showsLocals(pattern) {
    return eventually(async () => {
      const collapsed = this.find('.debug-variables [aria-expanded=false]').filter({ hasText: 'Locals' });
      if (await collapsed.isVisible()) await collapsed.click({ timeout: 2000 });
      assert.match(await this.find('.debug-variables').innerText(), pattern);
    });
  }

  /** Types into the open quick pick, and takes the row that has this label. */
  async pick(typed, label = typed) {
    await eventually(async () => {
      await this.find('.quick-input-box input').fill(typed);
      await this.find('.quick-input-list .focused').filter({ hasText: label }).waitFor({ timeout: 2000 });
    });
    await this.press('Enter');
  }

  async command(title) {
    await this.press('F1');
    await this.pick(`>${title}`, title);
  }

  async open(name) {
    await this.command('View: Close All Editor Groups');
    await this.command('View: Show Explorer');
    await this.find('.explorer-item').filter({ hasText: name }).dblclick();
    await this.shows('.tab.active', new RegExp(name.slice(0, 3)));
    if (!name.endsWith('.cl0')) await this.find('.editor-instance .monaco-editor.focused').waitFor();
  }

  async goTo(line, column) {
    await this.press('Control+g');
    await this.pick(`:${line}:${column}`, `line ${line}`);
  }

  /** The page of the Stack Machine view. */
  stackView() {
    return this.page.frameLocator('iframe.webview[src*=webviewView]').frameLocator('#active-frame');
  }

  /** Takes a screenshot in a high-contrast, a dark and a light theme, in which it stays. */
  async screenshotThemes(name) {
    for (const [theme, kind] of [
      ['Dark High Contrast', 'hc-black'],
      ['Dark Modern', 'vs-dark'],
      ['Light Modern', 'vs'],
    ]) {
      await this.press('Control+k');
      await this.press('Control+t');
      await this.pick(theme);
      await this.find(`.monaco-workbench.${kind}`).waitFor();
      await this.page.waitForTimeout(500);
      await this.screenshot(`${name}-${kind}`);
    }
  }

  screenshot(name) {
    return this.page.screenshot({ path: path.join(root, `.cache/screenshots/${name}.png`), animations: 'disabled' });
  }
}

/** Makes tests that leave a screenshot under their name. Each builds on the last, so a failure ends the run. */
export function scenariosOf(currentEditor) {
  let hasFailed = false;
  return (name, steps) =>
    test(name, async (context) => {
      if (hasFailed) return context.skip('an earlier scenario failed');
      hasFailed = true;
      await steps().finally(() => currentEditor().screenshot(name.replaceAll(' ', '-')));
      hasFailed = false;
    });
}
