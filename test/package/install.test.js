/** Installs the package outside the checkout, as a user would, and runs the README's example with it. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { launchChromium } from '../../scripts/browser.js';
import { htmlPage, serve } from '../../scripts/serve.js';
import { fakeApi } from '../support/fake-api.js';
import { cities } from '../support/samples.js';
import { packed, scratchFolder } from './packed.js';

const example = /```html\n([^]*?)```/.exec(readFileSync('README.md', 'utf8'))[1];
const [scriptTag, scriptUrl] = /<script type="module" src="(.*?)pipit\.js"><\/script>/.exec(example);

const browser = await launchChromium();
after(() => browser.close());

/** Picks Germany, finds Bonn, and gives what the form submitted. */
async function runMainJob(folders, markup) {
  const api = fakeApi({ cities });
  const submitted = [];
  const server = await serve({
    folders,
    handle(url, init) {
      if (url.pathname.startsWith('/api/')) return api.fetch(url, init);
      if (init.method === 'POST') return submitted.push(init.body) && htmlPage('Saved');
      if (markup && url.pathname === '/') return htmlPage(markup);
    },
  });
  const page = await browser.newPage();
  const rowsAre = (wanted) =>
    page.waitForFunction(
      (names) =>
        `${[...(document.querySelector('pipit-chooser').shadowRoot?.querySelectorAll('[part=row] button') ?? [])].map((one) => one.textContent)}` ===
        names,
      {},
      wanted,
    );
  try {
    await page.goto(server.origin);
    await page.waitForFunction(() => document.querySelector('pipit-chooser').shadowRoot?.querySelector('[part=open]'));
    await page.select('select', 'DE');
    await page.click('pipit-chooser >>> [part=open]');
    await rowsAre('Berlin,Bonn,Kiel');
    await page.keyboard.type('bo');
    await rowsAre('Bonn');
    await page.click('pipit-chooser >>> [part=row]');
    await Promise.all([page.waitForNavigation(), page.click('form > button')]);
    return submitted;
  } finally {
    await page.close();
    server.close();
  }
}

for (const [origin, specifier] of Object.entries({
  'npm pack': () => packed().tarball,
  'a git URL': () => `git+${pathToFileURL('.')}`,
})) {
  test(`installed from ${origin}`, async (suite) => {
    const app = scratchFolder();
    writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
    execFileSync('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', specifier()], {
      cwd: app,
      stdio: 'pipe',
    });

    await suite.test('the README’s example runs from a plain script tag', async () => {
      const folders = { [scriptUrl]: join(app, 'node_modules/pipit-admin/dist/browser') };
      assert.deepEqual(await runMainJob(folders, example), ['country=DE&city=9']);
    });

    await suite.test('it runs in a Vite app', async () => {
      writeFileSync(
        join(app, 'index.html'),
        example.replace(scriptTag, '<script type="module">import "pipit-admin/chooser";</script>'),
      );
      await build({ root: app, configFile: false, logLevel: 'error' });
      assert.deepEqual(await runMainJob({ '/': join(app, 'dist') }), ['country=DE&city=9']);
    });

    await suite.test('its command runs', () => {
      const help = execFileSync('npx', ['--no', '--', 'pipit-admin', '--help'], { cwd: app, encoding: 'utf8' });
      assert.match(help, /^Usage: pipit-admin check <url>/);
    });

    await suite.test('it runs in Node', () => {
      const program = `import 'pipit-admin'; import { slugify } from 'pipit-admin/slugify'; console.log(await slugify('北京'));`;
      assert.equal(
        execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: app, encoding: 'utf8' }).trim(),
        'bei-jing',
      );
    });
  });
}
