/** Lists every public name of the built package. Run directly, it adds the new ones to the record that CI holds. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { english } from '../dist/locales/english.js';

export const RECORD = 'test/package/public-names.txt';

const read = (path) => readFileSync(path, 'utf8');

export const recordedNames = () => read(RECORD).split('\n').filter(Boolean);

export async function publicNames() {
  const names = [];
  for (const { declarations } of JSON.parse(read('custom-elements.json')).modules) {
    const [element] = declarations;
    for (const kind of ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties']) {
      names.push(...(element[kind] ?? []).map(({ name }) => `${element.tagName} ${kind} ${name || '(default)'}`));
    }
  }
  for (const [entry, target] of Object.entries(JSON.parse(read('package.json')).exports)) {
    const exported = target.default ? Object.keys(await import(`../${target.default}`)) : [];
    names.push(`entry ${entry}`, ...exported.map((name) => `export ${entry} ${name}`));
  }
  // Some strings load with the part that says them.
  for (const file of readdirSync('dist/locales/en'))
    if (file.endsWith('.js')) await import(`../dist/locales/en/${file}`);
  return [...new Set([...names, ...Object.keys(english).map((key) => `string ${key}`)])].sort();
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(RECORD, `${[...new Set([...recordedNames(), ...(await publicNames())])].sort().join('\n')}\n`);
}
