import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { useServer } from '../conformance/backend.js';
import { click, eventually, fill, navigateBy, useBrowser } from '../integration/support/browser-pages.js';
import { startFastApi } from '../servers/library/server.js';
import { enter, inListing, save, titles } from './support/library-pages.js';

const [, recipe] = /```python\n([^]*?)```/.exec(readFileSync('docs/openapi.md', 'utf8'));

/** For each model: what is entered in a new record, and what that stores beside its name. */
const RECORDS = {
  countries: [{ name: 'New', code: 'IS' }, { code: 'IS' }],
  publishers: [{ name: 'New', country: 'Norway' }, { country_id: 'NO' }],
  authors: [{ name: 'New', email: 'new@example.org', password: 'x', country: 'France' }, { country_id: 'FR' }],
  books: [
    { title: 'New', isbn: '1', price: '3', publisher: 'Larkspur', editor: 'Lise', authors: ['Ada'] },
    { publisher_id: 1, editor_id: 4, authors: [1] },
  ],
};

describe('The docs’ admin for FastAPI', () => {
  const folder = mkdtempSync(join(tmpdir(), 'pipit-recipe-'));
  writeFileSync(join(folder, 'admin.py'), recipe);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(process.cwd(), join(folder, 'node_modules/pipit-admin'));
  const server = useServer(() => startFastApi({ folder, module: 'admin' }));
  const open = useBrowser();
  after(() => rmSync(folder, { recursive: true }));

  it('has fewer than ten lines of markup', () => {
    const lines = [...recipe.matchAll(/"""([^]*?)"""/g)].flatMap(([, markup]) => markup.trim().split('\n'));
    assert.ok(lines.length < 10, `${lines.length} lines`);
  });

  for (const [model, [entries, expected]] of Object.entries(RECORDS)) {
    it(`creates, lists, edits and deletes ${model}`, async () => {
      const [name] = Object.keys(entries);
      const named = (text) => server.stored()[model].filter((row) => row[name] === text);
      const page = await open(`${server.origin}/admin/${model}`);
      const find = async (text) => {
        await navigateBy(page, () => click(page, 'a', 'Back'));
        if (model === 'books') await fill(page, inListing('[part=search]'), text);
        await eventually(async () => (await titles(page)).includes(text));
      };
      await navigateBy(page, () => click(page, 'a', 'Add'));
      await enter(page, entries);
      await save(page);
      const [made] = named('New');
      assert.deepEqual(made, { ...made, ...expected });

      await find('New');
      await navigateBy(page, () => click(page, inListing('[part=edit]'), 'New'));
      await enter(page, { [name]: 'Newer' });
      await save(page);
      assert.deepEqual(named('Newer'), [{ ...made, [name]: 'Newer' }]);

      await find('Newer');
      await click(page, inListing('[part=row] input[aria-label*=Newer]'));
      await click(page, inListing('[part=action]'), 'Delete');
      await click(page, inListing('[part=confirm]'));
      await eventually(() => named('Newer'), []);
    });
  }
});
