/**
 * Puts the chunks that the one-tag script imports inside it, which saves every page a round trip.
 *
 * Other files cannot import them from there: `pipit.js` may be served under any name, and `data.js` runs without it. So
 * each such chunk becomes a function that runs once, and leaves its exports in a table of this build. It stands both in
 * `pipit.js` and in its own file, which the other entry points import. Whichever comes first fills the table, and all
 * files read their imports from it. A page that mixes entry points so has one copy of each class, as without this.
 */
import { posix } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

type Chunk = Rolldown.OutputChunk;

const IMPORT = /\bimport(?:\{([^}]*)\}from)?"(\.[^"]+)";/g;
const DYNAMIC_IMPORT = /import\(`(\.[^`]+)`\)/g;
const EXPORT = /export\{([^}]*)\};?\s*$/;

/** `a as b,c` gives `[[a, b], [c, c]]`. */
const pairsIn = (list = ''): string[][] =>
  (list.match(/[^,]+/g) ?? []).map((one) => one.split(' as ')).map(([a, b = a]) => [a!, b!]);

export function relativePath(from: Chunk, to: string): string {
  return posix.relative(posix.dirname(from.fileName), to).replace(/^(?!\.)/, './');
}

/** Everything that a chunk needs, each after what it needs itself. */
export function neededBy(
  chunk: Chunk,
  bundle: Rolldown.OutputBundle,
  alsoLater = false,
  seen = new Set([chunk]),
): Chunk[] {
  const names = [...chunk.imports, ...(alsoLater ? chunk.dynamicImports : [])];
  return names.flatMap((name) => {
    const next = bundle[name];
    if (next?.type !== 'chunk' || seen.has(next)) return [];
    return [...neededBy(next, bundle, alsoLater, seen.add(next)), next];
  });
}

export function inlineIntoLoader(loaderName: string, buildId: string): Plugin {
  const table = `globalThis[Symbol.for(\`pipit-admin ${buildId}\`)]`;
  const slotOf = (chunk: Chunk): string => `${table}[\`${chunk.name}\`]`;
  return {
    name: 'inline-into-loader',
    generateBundle(_, bundle) {
      const loader = bundle[loaderName] as Chunk;
      const inlined = neededBy(loader, bundle);
      const resolve = (from: Chunk, path: string): string => posix.join(posix.dirname(from.fileName), path);
      const inlinedAt = (from: Chunk, path: string): Chunk | undefined =>
        inlined.find(({ fileName }) => fileName === resolve(from, path));
      const importsOf = (from: Chunk, chunks: Chunk[]): string =>
        chunks.map(({ fileName }) => `import"${relativePath(from, fileName)}";`).join('');

      for (const chunk of Object.values(bundle).filter((one) => one.type === 'chunk')) {
        chunk.code = chunk.code.replace(IMPORT, (statement, list: string | undefined, path: string) => {
          const source = inlinedAt(chunk, path);
          if (!source) return statement;
          return list ? `const{${pairsIn(list).map((pair) => pair.join(':'))}}=${slotOf(source)};` : '';
        });
        if (!chunk.isEntry || chunk === loader) continue;
        // What it loads later finds the table filled too.
        const needed = neededBy(chunk, bundle, true);
        chunk.code =
          importsOf(
            chunk,
            inlined.filter((one) => needed.includes(one)),
          ) + chunk.code;
      }

      const start = `${table}??={};`;
      const bodies = inlined.map((chunk) => {
        const exported = pairsIn(EXPORT.exec(chunk.code)?.[1]);
        if (!exported.length) this.error(`${chunk.fileName} has no list of exports at its end.`);
        const result = exported.map(([own, name]) => `${name}:${own}`);
        const body = `${slotOf(chunk)}??=(()=>{${chunk.code.replace(EXPORT, '')};return{${result}}})();`;
        const names = exported.map(([, name]) => name);
        chunk.code = `${importsOf(chunk, neededBy(chunk, bundle))}${start}${body}export const{${names}}=${slotOf(chunk)};`;
        return body.replace(
          DYNAMIC_IMPORT,
          (_, path: string) => `import(\`${relativePath(loader, resolve(chunk, path))}\`)`,
        );
      });
      loader.code = start + bodies.join('') + loader.code;
    },
  };
}
