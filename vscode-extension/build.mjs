// Bundles the extension and its webview, and puts the jar and the libraries' licence notices beside them.
import { copyFileSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const common = { bundle: true, minify: true, metafile: true, outdir: 'dist' };
const bundles = [
  await build({ ...common, entryPoints: ['src/extension.ts'], platform: 'node', external: ['vscode'] }),
  await build({ ...common, entryPoints: ['src/webview/stack.ts'], platform: 'browser' }),
];
copyFileSync('../cli/target/pl0.jar', 'dist/pl0.jar');

const bundledFiles = bundles.flatMap((bundle) => Object.keys(bundle.metafile.inputs));
const packageFolders = new Set(bundledFiles.flatMap((file) => file.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
const notices = [...packageFolders].sort().map(noticeOf);
notices.push(readFileSync('../cli/src/main/resources/META-INF/THIRD-PARTY-NOTICES.txt', 'utf8'));
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices.join('\n\n'));

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) {
    throw new Error(`${name} is bundled, but has no licence file`);
  }
  return `==== ${name} ${version}, in extension.js ====\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
}
