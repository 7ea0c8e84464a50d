/** The build rewrites the bundler's output. Whatever it cannot rewrite must stop it. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inlineIntoLoader } from '../../scripts/inline-chunks.ts';

function inline(loader, core, source = '') {
  const chunk = (fileName, name, code, imports) => ({
    type: 'chunk',
    fileName,
    name,
    code,
    imports,
    dynamicImports: [],
    moduleIds: ['/src/a.ts'],
  });
  const bundle = {
    'pipit.js': chunk('pipit.js', 'pipit', loader, ['x/core.js']),
    'x/core.js': chunk('x/core.js', 'core', core, []),
    'x/later.js': chunk('x/later.js', 'later', '', []),
  };
  const context = { getModuleInfo: () => ({ code: source }), error: assert.fail };
  inlineIntoLoader('pipit.js', 'test').generateBundle.call(context, {}, bundle);
  return bundle['pipit.js'].code;
}

describe('putting chunks inside pipit.js', () => {
  const LOADER = 'import{a as b}from"./x/core.js";';

  it('does not depend on how the output is spaced or quoted, and leaves text alone', async () => {
    const core = `export { text as a }\nconst text = 'export{c};import("./no.js")', later = () => import('./later.js')`;
    const code = inline("import { a as b } from './x/core.js'\nexport { b }", core);
    assert.match(code, /import\(`\.\/x\/later\.js`\)/);
    assert.equal((await import(`data:text/javascript,${encodeURIComponent(code)}`)).b, 'export{c};import("./no.js")');
  });

  const UNKNOWN = [
    ['import*as a from"./x/core.js";', 'let a;export{a}', /a kind of import/],
    [LOADER, 'export const a=1', /an export that is not a list/],
    [LOADER, 'let a=import.meta.url;export{a}', /import\.meta/],
    [LOADER, 'let a=b=>import(b);export{a}', /no fixed file/],
    [LOADER, 'let a=()=>import("./gone.js");export{a}', /gone\.js, which is not in the build/],
    [LOADER, 'let a=await 1;export{a}', /not valid JavaScript/],
    [LOADER, 'let a;export{a}', /exports a variable/, 'export let a;'],
  ];
  for (const [loader, core, message, source] of UNKNOWN) {
    it(`fails with "${message.source}"`, () => assert.throws(() => inline(loader, core, source), message));
  }
});
