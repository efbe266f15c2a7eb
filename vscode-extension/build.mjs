// Bundles the extension and its webview, and puts the jar beside them.
import { copyFileSync } from 'node:fs';
import { build } from 'esbuild';

const common = { bundle: true, minify: true, outdir: 'dist' };
await build({ ...common, entryPoints: ['src/extension.ts'], platform: 'node', external: ['vscode'] });
await build({ ...common, entryPoints: ['src/webview/stack.ts'], platform: 'browser' });
copyFileSync('../cli/target/pl0.jar', 'dist/pl0.jar');
