/** Fills the Python package's static folder: the browser build, and the scripts and styles that fit it to its hosts. */
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const STATIC = 'integrations/django/pipit/static/pipit';
const HOSTS = 'src/hosts';

/** A classic script shares the page's scope and may be included twice, so its names are kept in a block. */
function classicScript(source) {
  const compilerOptions = { target: 'es2022', module: 'esnext', removeComments: true };
  return `'use strict';\n{\n${ts.transpileModule(source, { compilerOptions }).outputText}}\n`;
}

rmSync(STATIC, { recursive: true, force: true });
cpSync('dist/browser', STATIC, { recursive: true });
for (const name of readdirSync(HOSTS)) {
  const source = readFileSync(join(HOSTS, name), 'utf8');
  if (name.endsWith('.css')) writeFileSync(join(STATIC, name), source);
  if (name.endsWith('.ts')) writeFileSync(join(STATIC, name.replace(/ts$/, 'js')), classicScript(source));
}
