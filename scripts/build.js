/** Writes `dist/`: modules and declarations for bundlers, `dist/browser` for pages, the Python package's static files, and the manifest. */
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';

rmSync('dist', { recursive: true, force: true });
for (const project of ['.', 'src/cli']) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', project], { stdio: 'inherit' });
}
chmodSync('dist/cli/main.js', 0o755);
for (const extension of ['js', 'd.ts']) rmSync(`dist/loader.${extension}`);

await build({ logLevel: 'warn' });
copyFileSync('src/pipit.css', 'dist/browser/pipit.css');

// The bundles hold these libraries' code without its comments, so their licences travel beside them.
const BUNDLED = ['lit', '@lit/context', '@floating-ui/dom', 'any-ascii', 'hucre'];
const licences = BUNDLED.map((name) => `# ${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`);
writeFileSync(
  'dist/browser/LICENSES.txt',
  [`# pipit-admin\n\n${readFileSync('LICENSE', 'utf8')}`, ...licences].join('\n'),
);

await import('./django-static.js');
await import('./manifest.js');
