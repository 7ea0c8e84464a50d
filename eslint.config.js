import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

const USE_THE_SAVE = 'Write through createChecked or updateChecked, in core/forms/saving/checked-save.ts.';

/** A source's `create(values)` and `update(id, changes)`: called, borrowed or taken out. Asking if it has them is fine. */
const named = (name) => `MemberExpression:matches([property.name=${name}], [property.value=${name}])`;
const UNCHECKED_WRITES = [
  ...[
    ['create', 1],
    ['update', 2],
  ].flatMap(([name, count]) => [
    `CallExpression[arguments.length>=${count}] > ${named(`"${name}"`)}.callee[object.name!="Object"]`,
    `CallExpression > TSNonNullExpression.callee > ${named(`"${name}"`)}`,
  ]),
  `MemberExpression[property.name=/^(call|apply|bind)$/] ${named('/^(create|update)$/')}`,
  `VariableDeclarator > ${named('/^(create|update)$/')}.init[property.type!="PrivateIdentifier"]`,
  'ObjectPattern > Property[key.name=/^(create|update)$/]',
];

export default ts.config(
  { ignores: ['dist', 'storybook-static', '**/.venv', 'integrations/django/pipit/static'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  { files: ['test/**'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
  { files: ['src/**'], ...lit.configs['flat/recommended'] },
  { files: ['src/**'], ...wc.configs['flat/recommended'] },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-properties': ['error', { property: 'innerHTML', message: 'Data is text.' }],
    },
  },
  {
    files: ['src/elements/**', 'src/ui/**'],
    rules: {
      'no-restricted-syntax': ['error', ...UNCHECKED_WRITES.map((selector) => ({ selector, message: USE_THE_SAVE }))],
    },
  },
  {
    files: ['src/core/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'location', 'customElements'] },
  },
);
