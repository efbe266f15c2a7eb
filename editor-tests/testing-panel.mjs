import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { eventually, root } from './workspace.mjs';

/** A run starts the compiler hundreds of times, which takes long on a busy machine. */
const RUN_MS = 240_000;

export const TIMES_ADDS = ["'*': 4", "'*': 2"];
export const EQUALS_IS_UNEQUAL = ["'==': 8", "'==': 9"];

/** The text of a student's compiler for Node.js. A bug is a piece of that text, and what replaces it. */
export function compilerWith(...bugs) {
  const text = readFileSync(`${root}/editor-tests/programs/compiler.cjs`, 'utf8');
  return `#!/usr/bin/env node\n${bugs.reduce((all, [right, wrong]) => all.replace(right, wrong), text)}`;
}

/** The Testing panel, as a user drives it. */
export class TestingPanel {
  constructor(editor) {
    this.editor = editor;
  }

  async open() {
    await this.editor.find('.activitybar [aria-label^="Testing"]').first().waitFor();
    await this.editor.command('Testing: Focus on Test Explorer View');
  }

  rows(text) {
    return this.editor.find('.test-explorer .monaco-list-row').filter({ hasText: text });
  }

  row(text) {
    return this.rows(text).first();
  }

  /** Opens every row that has others under it. */
  async expand() {
    const closed = this.editor.find('.test-explorer .monaco-list-row[aria-expanded=false] .monaco-tl-twistie');
    await eventually(async () => {
      if ((await closed.count()) > 0) await closed.first().click({ timeout: 2000 });
      assert.equal(await closed.count(), 0);
    });
  }

  act(text, action) {
    return eventually(async () => {
      await this.expand();
      await this.row(text).hover({ timeout: 2000 });
      await this.row(text).locator(`[aria-label="${action}"]`).click({ timeout: 2000 });
    });
  }

  /** Runs one row's tests, or else all, and waits for the end. */
  async run(text) {
    await this.start(text);
    await this.ended();
  }

  async start(text) {
    if (text === undefined) await this.editor.command('Test: Run All Tests');
    else await this.act(text, 'Run Test');
    await this.cancelButton().waitFor({ state: 'attached' });
  }

  async ended() {
    await this.cancelButton().waitFor({ state: 'detached', timeout: RUN_MS });
    await this.expand();
  }

  cancelButton() {
    return this.editor.find('.part.sidebar [aria-label^="Cancel Test Run"]').first();
  }

  /** Waits until a row is Passed, Failed, Errored or Skipped. */
  hasState(text, state) {
    return eventually(async () => {
      await this.expand();
      assert.match(await this.row(text).getAttribute('aria-label', { timeout: 2000 }), new RegExp(`\\(${state}\\)`));
    });
  }

  lacks(text) {
    return eventually(async () => assert.equal(await this.rows(text).count(), 0));
  }

  /** The rows of the Test Results view. */
  results(text) {
    return this.editor.find('.test-output-peek-tree .monaco-list-row').filter({ hasText: text });
  }

  async stopDebugging() {
    await this.editor.find('.debug-toolbar [aria-label^="Stop"]').click();
    await this.editor.find('.debug-toolbar').waitFor({ state: 'hidden' });
    await this.editor.command('View: Close All Editor Groups');
    await this.open();
  }
}
