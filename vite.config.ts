import { defineConfig, type UserConfig } from 'vite';
import { buildId, importInParallel, minifyTemplates } from './scripts/bundle-plugins.ts';
import { inlineIntoLoader } from './scripts/inline-chunks.ts';

const LOADER = 'pipit.js';

const entries = (folder: string, names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, `src/${folder}/${name}/index.ts`]));

/**
 * Over HTTP/1.1 a browser fetches six files at a time, so many small ones keep each other, and the data, waiting. These
 * modules, with whatever they import that an earlier line has not taken, travel together.
 */
const CHUNKS: [name: string, modules: RegExp][] = [
  // The one-tag script has these five inside it.
  [
    'core',
    /src\/core\/(records|belongs-to|titles|access\/sites|rest\/rest-source|source\/(sites\/site-scope|look-up|criteria)|lists\/page-request)\.ts/,
  ],
  ['element', /src\/ui\/(element\/(composition|data-element|on-demand|links|other-elements)|styles\/base\.styles)\.ts/],
  ['field', /src\/ui\/field\/field-(element|lookup)\.ts/],
  ['source', /src\/ui\/element\/source-controller\.ts/],
  ['chooser', /src\/elements\/(catalogue|chooser\/chooser)\.ts/],
  ['context', /src\/elements\/context\/context\.ts/],
  // `access.js` has this one, so it holds nothing that needs Lit.
  ['decide', /src\/core\/access\/decide\.ts/],
  ['lists', /src\/core\/(labels|deep-equal|source\/(read-range|find-in-list|memory\/row-filter))\.ts/],
  ['rest', /src\/core\/rest\/rest-reader\.ts/],
  ['controls', /src\/ui\/styles\/controls\.styles\.ts/],
  [
    'table',
    /src\/ui\/(list\/(list-controller|table|table\.styles|pager|columns)|overlay\/dialog)\.ts|directives\/live\.js/,
  ],
  ['drf', /src\/core\/dialects\/drf\.ts/],
  ['modal', /src\/(elements\/chooser\/modal\/modal|ui\/list\/marked-words)\.ts/],
  [
    'editing',
    /src\/ui\/(element\/(access|denial|leave-warning|same-records)|field\/(control-state|restriction|reveal)|overlay\/tabs)\.ts|locales\/en\/form\.ts/,
  ],
  ['filters', /src\/ui\/(list\/filters\/filter-(spec|criteria)|overlay\/menu)\.ts/],
  ['edits', /src\/core\/(stored-values|trees\/parent-field|forms\/(field-specs|named-fields|record-edits))\.ts/],
  ['panel', /src\/elements\/panel\/panel\.ts/],
];

/** `vite build` writes `dist/browser`: the one-tag script, and each entry point with no bare imports. */
const browserBuild: UserConfig = {
  plugins: [minifyTemplates(), importInParallel(LOADER), inlineIntoLoader(LOADER, buildId())],
  publicDir: false,
  build: {
    outDir: 'dist/browser',
    target: 'es2022',
    modulePreload: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1000,
    lib: {
      formats: ['es'],
      entry: {
        pipit: 'src/loader.ts',
        index: 'src/index.ts',
        ...entries('elements', ['context', 'chooser', 'slug', 'panel', 'form', 'listing']),
        ...entries('core', ['data', 'access', 'slugify']),
      },
    },
    rolldownOptions: {
      preserveEntrySignatures: 'allow-extension',
      // The catalogue loads the chooser on demand, which the entry points that already have it cannot.
      checks: { ineffectiveDynamicImport: false, pluginTimings: false },
      output: {
        entryFileNames: '[name].js',
        chunkFileNames: `${buildId()}/[name].js`,
        minify: true,
        comments: false,
        codeSplitting: {
          groups: CHUNKS.map(([name, test], index) => ({ name, test, priority: CHUNKS.length - index })),
        },
      },
    },
  },
};

/** `vite` serves the demo. */
const demoServer: UserConfig = {
  root: 'demo',
  // demo/tsconfig.json points `pipit-admin` and its entries at src/.
  resolve: { tsconfigPaths: true },
  optimizeDeps: { entries: ['*.html'] },
  server: { host: '127.0.0.1' },
};

export default defineConfig(({ command }) => (command === 'build' ? browserBuild : demoServer));
