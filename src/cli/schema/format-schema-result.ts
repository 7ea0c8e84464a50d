import { findingLines, headersNote, printable, quoted } from '../format-result.js';
import type { ListResult, SchemaResult } from './check-schema.js';
import type { Suspect } from './lessons.js';

const section = (heading: string, lines: string[]): string[] =>
  lines.length ? ['', `  ${heading}`, ...lines.map((line) => `    ${line}`)] : [];

const pathOf = (url: string): string => url.replace(/^https?:\/\/[^/]*/, '');

const suspectLine = ({ field, lists }: Suspect): string =>
  lists.length ? `${field}: perhaps ${lists.map(pathOf).join(' or ')}` : `${field}: no list is named like it`;

function listLines({ url, lessons, report, disagreements, suspects }: ListResult): string[] {
  return [
    '',
    pathOf(url),
    ...section(
      'Learnt:',
      lessons.map(([topic, detail]) => `${topic.padEnd(9)} ${detail}`),
    ).slice(1),
    ...section('Tried:', findingLines(report)),
    ...section('The API disagrees with its schema:', disagreements),
    ...section(
      'These look like relations, and stay ids unless the relations option names their records:',
      suspects.map(suspectLine),
    ),
  ];
}

/** The folder that every list is in. */
function prefixOf(lists: ListResult[]): string {
  const [first, ...others] = lists.map(({ url }) => new URL(url).pathname.split('/').filter(Boolean).slice(0, -1));
  const differs = first!.findIndex((step, at) => others.some((other) => other[at] !== step));
  return ['', ...first!.slice(0, differs < 0 ? undefined : differs), ''].join('/');
}

function tagLines({ options, lists }: SchemaResult): string[] {
  const schema = String(options.schema);
  const isBeside = new URL(schema).origin === new URL(lists[0]!.url).origin;
  const api = { ...options, url: undefined, headers: undefined, schema: isBeside ? pathOf(schema) : schema };
  // Nothing in it may end the script.
  const json = JSON.stringify({ apis: { [prefixOf(lists)]: api } }).replaceAll('<', '\\u003c');
  const tags = lists.flatMap(({ url, hasForm }) =>
    ['pipit-listing', ...(hasForm ? ['pipit-form'] : [])].map(
      (tag) => `<${tag} src=${quoted(pathOf(url), '"')}></${tag}>`,
    ),
  );
  return ['<pipit-context global>', `  <script type="application/json">${json}</script>`, '</pipit-context>', ...tags];
}

export function formatSchemaResult(result: SchemaResult): string {
  const { version, lists, untried, options } = result;
  const likely = lists.flatMap(({ suspects }) => suspects).filter((suspect) => suspect.lists.length === 1);
  const relations = Object.fromEntries(likely.map(({ field, lists: [list] }) => [field, pathOf(list!)]));
  const lines = [
    `OpenAPI ${version}.`,
    ...lists.flatMap(listLines),
    ...(untried ? ['', `${untried} more lists were not tried. Give the URL of one to try it.`] : []),
    '',
    'Paste this in a page on the API’s own origin:',
    '',
    ...tagLines(result).map((line) => `  ${line}`),
    ...(likely.length
      ? [
          '',
          'These are guesses from names alone. Put those that are right beside "schema":',
          '',
          `  "relations": ${JSON.stringify(relations)}`,
        ]
      : []),
    ...headersNote(options),
  ];
  return lines.map(printable).join('\n');
}
