/**
 * Puts the chunks that the one-tag script imports inside it, which saves every page a round trip.
 *
 * Other files cannot import them from there: `pipit.js` may be served under any name, and `data.js` runs without it. So
 * each such chunk becomes a function that runs once, and leaves its exports in a table of this build. It stands both in
 * `pipit.js` and in its own file, which the other entry points import. Whichever comes first fills the table, and all
 * files read their imports from it. A page that mixes entry points so has one copy of each class, as without this.
 *
 * The bundler's own means would have `pipit.js` import them, a round trip later, or have the other files import `pipit.js`.
 */
import { posix } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { replaced, syntaxOf } from './chunk-syntax.ts';

type Chunk = Rolldown.OutputChunk;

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

export const resolveFrom = (chunk: Chunk, path: string): string => posix.join(posix.dirname(chunk.fileName), path);

export function inlineIntoLoader(loaderName: string, buildId: string): Plugin {
  const table = `globalThis[Symbol.for(\`pipit-admin ${buildId}\`)]`;
  const start = `${table}??={};`;
  const slotOf = (chunk: Chunk): string => `${table}[\`${chunk.name}\`]`;
  const importsOf = (from: Chunk, chunks: Chunk[]): string =>
    chunks.map(({ fileName }) => `import"${relativePath(from, fileName)}";`).join('');

  function readingFromTable(chunk: Chunk, inlined: Chunk[]): string {
    return replaced(chunk.code, syntaxOf(chunk.fileName, chunk.code).imports, ({ path, names }) => {
      const source = inlined.find(({ fileName }) => fileName === resolveFrom(chunk, path));
      if (source) return names.length ? `const{${names.map((pair) => pair.join(':'))}}=${slotOf(source)};` : '';
    });
  }

  /** A chunk as a statement that fills its slot, and the names that it exports. */
  function asFunction(chunk: Chunk): { body: string; names: string[] } {
    const { imports, exports, moduleOnly } = syntaxOf(chunk.fileName, chunk.code);
    const [obstacle] = [...moduleOnly, ...imports.map(({ path }) => `an import of ${path}`)];
    if (obstacle) throw new Error(`${chunk.fileName} cannot go inside ${loaderName}: it has ${obstacle}.`);
    const pairs = exports.flatMap(({ names }) => names);
    const result = pairs.map(([own, name]) => `${name}:${own}`);
    const body = `${slotOf(chunk)}??=(()=>{${replaced(chunk.code, exports, () => '')};return{${result}}})();`;
    return { body, names: pairs.map(([, name]) => name) };
  }

  return {
    name: 'inline-into-loader',
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((one) => one.type === 'chunk');
      const loader = bundle[loaderName] as Chunk;
      const inlined = neededBy(loader, bundle);
      // The table holds each export's first value, so none may change.
      const changing = inlined
        .flatMap(({ moduleIds }) => moduleIds)
        .find((id) => /\/src\//.test(id) && /^export (let|var) /m.test(this.getModuleInfo(id)?.code ?? ''));
      if (changing) this.error(`${changing} cannot go inside ${loaderName}: it exports a variable.`);

      for (const chunk of chunks) {
        // What an entry point loads later finds the table filled too.
        const needed = chunk.isEntry && chunk !== loader ? neededBy(chunk, bundle, true) : [];
        chunk.code =
          importsOf(
            chunk,
            inlined.filter((one) => needed.includes(one)),
          ) + readingFromTable(chunk, inlined);
      }
      const bodies = inlined.map((chunk) => {
        const { body, names } = asFunction(chunk);
        chunk.code = `${importsOf(chunk, neededBy(chunk, bundle))}${start}${body}export const{${names}}=${slotOf(chunk)};`;
        const { dynamicImports } = syntaxOf(chunk.fileName, body);
        return replaced(
          body,
          dynamicImports,
          ({ path }) => `import(\`${relativePath(loader, resolveFrom(chunk, path))}\`)`,
        );
      });
      loader.code = start + bodies.join('') + loader.code;

      // What has been written must parse, and name only files of this build.
      for (const chunk of chunks) {
        const { imports, dynamicImports } = syntaxOf(chunk.fileName, chunk.code);
        const lost = [...imports, ...dynamicImports].find(({ path }) => !bundle[resolveFrom(chunk, path)]);
        if (lost) this.error(`${chunk.fileName} imports ${lost.path}, which is not in the build.`);
        if (chunk === loader && imports.length) this.error(`${loaderName} still imports ${imports[0]!.path}.`);
      }
    },
  };
}
