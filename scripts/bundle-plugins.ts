import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { transform } from 'lightningcss';
import ts from 'typescript';
import type { Plugin, Rolldown } from 'vite';
import { replaced, syntaxOf } from './chunk-syntax.ts';
import { neededBy, relativePath, resolveFrom } from './inline-chunks.ts';

/** Minifies the `css` and `html` templates, which a JavaScript minifier must leave as they are. */
export function minifyTemplates(): Plugin {
  const minifyCss = (text: string): string =>
    transform({ filename: 'inline.css', code: Buffer.from(text.replace(/\\([\\`])/g, '$1')), minify: true })
      .code.toString()
      .replace(/[\\`]/g, '\\$&');
  // A line break beside a tag or between two bindings is indentation. Any other may separate words or attributes.
  const minifyHtml = (text: string): string => text.replace(/(?<=[>`])\n\s*|\n\s*(?=[<`])/g, '').replace(/\n\s*/g, ' ');
  return {
    name: 'minify-templates',
    enforce: 'pre',
    transform(code, id) {
      if (!/\/src\/(ui|elements)\/.*\.ts$/.test(id)) return;
      const file = ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true);
      const edits: [start: number, end: number, text: string][] = [];
      const visit = (node: ts.Node): void => {
        const tag = ts.isTaggedTemplateExpression(node) && node.tag.getText();
        if (tag === 'css' || tag === 'html') {
          const { template } = node as ts.TaggedTemplateExpression;
          const pieces = ts.isTemplateExpression(template)
            ? [template.head, ...template.templateSpans.map(({ literal }) => literal)]
            : [template];
          for (const piece of pieces) {
            const text = piece.getText();
            edits.push([
              piece.getStart(),
              piece.end,
              tag === 'css' ? `\`${minifyCss(text.slice(1, -1))}\`` : minifyHtml(text),
            ]);
          }
        }
        ts.forEachChild(node, visit);
      };
      visit(file);
      return edits
        .sort((a, b) => b[0] - a[0])
        .reduce((text, [start, end, piece]) => text.slice(0, start) + piece + text.slice(end), code);
    },
  };
}

/**
 * Makes each `import()` ask for everything that its chunk imports at once, rather than a round trip later. What the
 * loader has inside it is never asked for.
 */
export function importInParallel(loaderName: string): Plugin {
  return {
    name: 'import-in-parallel',
    generateBundle(_, bundle) {
      const chunkAt = (name: string): Rolldown.OutputChunk => bundle[name] as Rolldown.OutputChunk;
      for (const chunk of Object.values(bundle).filter((one) => one.type === 'chunk')) {
        const loaded = [chunk, ...neededBy(chunk, bundle), ...neededBy(chunkAt(loaderName), bundle)];
        const { code } = chunk;
        chunk.code = replaced(code, syntaxOf(chunk.fileName, code).dynamicImports, ({ path, start, end }) => {
          const others = neededBy(chunkAt(resolveFrom(chunk, path)), bundle)
            .filter((other) => !loaded.includes(other))
            .map(({ fileName }) => `import(\`${relativePath(chunk, fileName)}\`)`);
          if (others.length) return `Promise.all([${code.slice(start, end)},${others}]).then(e=>e[0])`;
        });
      }
    },
  };
}

/**
 * Names the folder of shared chunks after the source, so that a cache never mixes two builds. One hash for all of them
 * weighs less than one in each name.
 */
export function buildId(): string {
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  const files = [
    'package.json',
    'package-lock.json',
    'vite.config.ts',
    ...['bundle-plugins', 'chunk-syntax', 'inline-chunks'].map((name) => `scripts/${name}.ts`),
    ...sources.sort().map((name) => `src/${name}`),
  ];
  return files
    .reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256'))
    .digest('hex')
    .slice(0, 6);
}
