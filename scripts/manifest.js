/** Writes `custom-elements.json` from the elements' doc comments, with only what is public in it. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const elements = readdirSync('src/elements').filter((name) => !name.endsWith('.ts'));
const bases = ['element/pipit-element', 'element/data-element', 'field/field-element'].map(
  (name) => `src/ui/${name}.ts`,
);
const files = [...bases, ...elements.map((name) => `src/elements/${name}/${name}.ts`)];
const modules = files.map((file) =>
  ts.createSourceFile(
    file.replace(/\.ts$/, '.js'),
    readFileSync(file, 'utf8'),
    ts.ScriptTarget.Latest,
    true,
    ts.ScriptKind.TS,
  ),
);
const manifest = create({ modules, plugins: litPlugin() });

/** The names marked `@internal` in these files. */
const internalIn = (some) =>
  some.flatMap((file) =>
    [
      ...readFileSync(file, 'utf8').matchAll(
        /@internal[^]*?\*\/\s*(?:(?:override|readonly|abstract|async|get) )*(\w+)/g,
      ),
    ].map((match) => match[1]),
  );

const dashed = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

const tokens = manifest.modules[0].declarations.find(({ name }) => name === 'PipitElement').cssProperties;

manifest.modules = elements.map((name) => {
  const path = `dist/elements/${name}/index.js`;
  const element = manifest.modules
    .flatMap(({ declarations }) => declarations)
    .find(({ tagName }) => tagName === `pipit-${name}`);
  const inherited = { LitElement: 0, PipitElement: 1, DataElement: 2, FieldElement: 3 }[element.superclass.name];
  const internal = internalIn([...bases.slice(0, inherited), `src/elements/${name}/${name}.ts`]);
  // The analyzer takes an assignment in a constructor for a member, and those have neither a type nor a description.
  element.members = element.members.filter(
    (member) =>
      !member.static &&
      (member.privacy ?? 'public') === 'public' &&
      !/^#|Callback$|^requestUpdate$/.test(member.name) &&
      !internal.includes(member.name) &&
      (member.kind === 'method' || member.type || member.description),
  );
  // It cannot see the attribute names given to `json()` either.
  for (const member of element.members) member.attribute &&= dashed(member.attribute);
  element.attributes = element.attributes
    .filter((one) => one.name !== 'values' || name === 'chooser')
    .map((one) => ({ ...one, name: dashed(one.name) }));
  // It also takes the parameter of `emit()` for an event, and does not hand down the tokens.
  element.events = element.events?.filter((event) => event.name && event.name !== 'type');
  if (inherited) element.cssProperties = [...tokens, ...(element.cssProperties ?? [])];
  for (const entry of [
    element.superclass,
    ...element.members,
    ...(element.attributes ?? []),
    ...(element.events ?? []),
  ]) {
    delete entry.inheritedFrom;
    if (entry.module) entry.module = entry.module.replace(/^\/?src/, 'dist');
  }
  const declaration = { name: element.name, module: path };
  const exports = [
    { kind: 'js', name: element.name, declaration },
    { kind: 'custom-element-definition', name: element.tagName, declaration },
  ];
  return { kind: 'javascript-module', path, declarations: [element], exports };
});

writeFileSync('custom-elements.json', `${JSON.stringify(manifest, null, 2)}\n`);
