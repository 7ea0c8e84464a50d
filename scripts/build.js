/** Writes `dist/`: modules and declarations for bundlers, `dist/browser` for pages, the Python package's static files and messages, and the manifest. */
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';

rmSync('dist', { recursive: true, force: true });
for (const project of ['.', 'src/cli']) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', project], { stdio: 'inherit' });
}
chmodSync('dist/cli/main.js', 0o755);
for (const extension of ['js', 'd.ts']) rmSync(`dist/loader.${extension}`);

// The table is 24 kB of a package that would cost every user 50 MB to install.
copyFileSync('node_modules/@pinyin-pro/data/dist/traditional.mjs', 'dist/core/slugify/scripts/traditional.js');

await build({ logLevel: 'warn' });
copyFileSync('src/pipit.css', 'dist/browser/pipit.css');

// The bundles hold these libraries' code without its comments, so their licences travel beside them.
const BUNDLED = ['lit', '@lit/context', '@floating-ui/dom', 'any-ascii', 'hucre', 'pinyin-pro'];
const TABLE_NOTICE = '# @pinyin-pro/data\n\nIts table of traditional characters is included, under the ISC licence.\n';
const licences = BUNDLED.map((name) => `# ${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`);
writeFileSync(
  'dist/browser/LICENSES.txt',
  [`# pipit-admin\n\n${readFileSync('LICENSE', 'utf8')}`, ...licences, TABLE_NOTICE].join('\n'),
);

await import('./django-static.js');
await import('./django-messages.js');
await import('./manifest.js');
