// Packages the extension with the libraries' licence notices, and the jar or, given a platform, the runtime.
import { copyFileSync, cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';

const platform = process.argv[2];
rmSync('dist', { recursive: true, force: true });
const common = { bundle: true, minify: true, metafile: true, outdir: 'dist' };
const bundles = [
  await build({ ...common, entryPoints: ['src/extension.ts'], platform: 'node', external: ['vscode'] }),
  await build({ ...common, entryPoints: ['src/webview/stack.ts'], platform: 'browser' }),
];
copyFileSync('../examples/factorial.pl0', 'dist/factorial.pl0');
cpSync('../docs/images', 'dist/images', { recursive: true });
if (platform) cpSync('../cli/target/runtime', 'dist/runtime', { recursive: true });
else copyFileSync('../cli/target/pl0.jar', 'dist/pl0.jar');

const bundledFiles = bundles.flatMap((bundle) => Object.keys(bundle.metafile.inputs));
const packageFolders = new Set(bundledFiles.flatMap((file) => file.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
const notices = [...packageFolders].sort().map(noticeOf);
notices.push(readFileSync('../cli/src/main/resources/META-INF/THIRD-PARTY-NOTICES.txt', 'utf8'));
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices.join('\n\n'));

// VS Code shows a page's pictures only from the web. Without a place there, the walkthrough has them.
const imagesUrl = process.env.PL0_IMAGES_URL;
const page = readFileSync('README.md', 'utf8');
writeFileSync(
  'dist/README.md',
  page.replace(/^(!\[.*\]\()\.\.\/docs(.*)\n\n/gm, (_, start, rest) =>
    imagesUrl ? `${start}${imagesUrl}${rest}\n\n` : '',
  ),
);
await createVSIX({
  packagePath: platform ? `pl0-${platform}.vsix` : 'pl0.vsix',
  target: platform,
  readmePath: 'dist/README.md',
  rewriteRelativeLinks: false,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) {
    throw new Error(`${name} is bundled, but has no licence file`);
  }
  return `==== ${name} ${version}, in extension.js ====\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
}
