/** Turns an element's entry in custom-elements.json into its controls and its API table. */
import type { ArgTypes, Meta } from '@storybook/web-components-vite';
import { action } from 'storybook/actions';
import manifest from '../../custom-elements.json';

interface Entry {
  name: string;
  kind?: string;
  description?: string;
  type?: { text: string };
  default?: string;
  fieldName?: string;
}
type Declaration = { tagName: string; description: string } & Partial<
  Record<'attributes' | 'members' | 'events' | 'slots' | 'cssParts' | 'cssProperties', Entry[]>
>;
type ArgType = ArgTypes[string];

const declarations = manifest.modules.flatMap((module) => module.declarations as Declaration[]);

const CHOICES: Record<string, string[]> = {
  dialect: [
    'drf',
    'wagtail',
    'ninja',
    'select2',
    'json-server',
    'jsonapi',
    'fastapi',
    'laravel',
    'rails',
    'wordpress',
    'strapi',
    'directus',
    'payload',
  ],
  stage: ['create', 'edit'],
};

function controlFor(name: string, type: string): Partial<ArgType> {
  const options = CHOICES[name] ?? (/^'\w+'( \| '\w+')+$/.test(type) ? type.match(/\w+/g) : null);
  if (options) return { control: 'select', options };
  if (/^boolean/.test(type)) return { control: 'boolean' };
  if (name === 'values') return { control: 'object' };
  if (type === 'number') return { control: 'number' };
  return { control: /^(string|Id|Rule\[)/.test(type) ? 'text' : 'object' };
}

function rowFor(category: string, { name, description, type, default: initial }: Entry): ArgType {
  const table = {
    category,
    type: { summary: type?.text.replace(/ \| undefined$/, '') },
    defaultValue: initial === undefined ? undefined : { summary: initial },
  };
  return { name: name || '(default)', description, table, control: false };
}

function argTypesOf({ attributes = [], members = [], ...element }: Declaration): ArgTypes {
  const controls = attributes.map((attribute) => {
    const { name, fieldName } = attribute;
    const row = rowFor('attributes', { ...members.find((member) => member.name === fieldName), ...attribute });
    if (fieldName && fieldName !== name) row.description = `${row.description ?? ''} Property: \`${fieldName}\`.`;
    return [name, { ...row, ...controlFor(name, row.table?.type?.summary ?? 'string') }];
  });
  const others = {
    properties: members.filter(
      ({ kind, name }) => kind === 'field' && !attributes.some(({ fieldName }) => fieldName === name),
    ),
    methods: members.filter(({ kind }) => kind === 'method').map((method) => ({ ...method, name: `${method.name}()` })),
    events: element.events,
    slots: element.slots,
    parts: element.cssParts,
    'CSS properties': element.cssProperties,
  };
  // A part may have the name of an event or an attribute, so these keys carry their category.
  const rows = Object.entries(others).flatMap(([category, entries = []]) =>
    entries.map((entry) => [`${category}: ${entry.name}`, rowFor(category, entry)]),
  );
  return Object.fromEntries([...controls, ...rows]);
}

/** The description, controls and API table of an element. Its events show in the Actions panel. */
export function apiOf(tag: `pipit-${string}`, parameters?: Meta['parameters']): Meta {
  const element = declarations.find(({ tagName }) => tagName === tag)!;
  return {
    argTypes: argTypesOf(element),
    parameters: {
      ...parameters,
      docs: { description: { component: `\`<${tag}>\`. ${element.description}` } },
    },
    beforeEach({ canvasElement }) {
      const listening = new AbortController();
      const log = (event: Event): void =>
        action(event.type)((event as CustomEvent).detail ?? (event.target as HTMLInputElement).value);
      for (const { name } of element.events ?? [])
        canvasElement.addEventListener(name, log, { signal: listening.signal });
      return () => listening.abort();
    },
  };
}
