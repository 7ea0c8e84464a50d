/** The shape of `src`, as docs/architecture.md describes it. Type-only and on-demand imports count too. */

/** A folder may import those below it, never those above. */
const LAYERS = [
  'cli',
  'elements',
  'ui/list',
  'ui/overlay',
  'ui/field',
  'ui/element',
  'ui/styles',
  'locales',
  'core/data',
  'core/check',
  'core/lists',
  'core/trees',
  'core/forms',
  'core/rest',
  'core/dialects',
  'core/http',
  'core/source',
  'core/access',
  'core/slugify',
];

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    rule('no-circles', {}, { circular: true }),
    ...LAYERS.slice(1).map((folder, at) =>
      rule('imports-go-down', { path: `^src/${folder}/` }, { path: `^src/(${LAYERS.slice(0, at + 1).join('|')})/` }),
    ),
    rule('core-basics-stand-alone', { path: '^src/core/[^/]+$' }, { path: '^src/.+/.+/|^src/(?!core)' }),
    rule('core-has-no-lit', { path: '^src/core/' }, { path: '(^|node_modules/)@?lit' }),
    rule(
      'elements-stand-apart',
      { path: '^src/elements/([^/]+)/' },
      // The form draws its groups and rules with panels.
      { path: '^src/elements/[^/]+/', pathNot: '^src/elements/($1/|panel/index)' },
    ),
    rule(
      'dialects-use-only-the-contract',
      // A dialect may have a folder of its own name.
      { path: '^src/core/dialects/([^/.]+)', pathNot: '/(dialect|registry)\\.ts$' },
      { pathNot: '^src/core/dialects/(dialect\\.ts$|$1/)' },
    ),
    rule(
      'dialects-load-on-demand',
      { pathNot: '^src/core/dialects/(?!dialect\\.ts|registry\\.ts)' },
      { path: '^src/core/dialects/', pathNot: '/(dialect|registry)\\.ts$', dynamic: false },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules' },
  },
};
