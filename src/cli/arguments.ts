import { parseArgs } from 'node:util';
import type { CheckOptions } from '../core/check/findings.js';
import { BUILT_IN, dialectNames } from '../core/dialects/registry.js';
import { isObject, type Row } from '../core/records.js';
import type { RestOptions } from '../core/rest/rest-options.js';
import type { Criteria } from '../core/source/source.js';
import { loadDialectFile } from './dialect-file.js';

export const USAGE = `Usage: pipit-admin check <url> [options]
       pipit-admin check [<url>] --schema <url> [options]

Tries a list endpoint as Pipit's elements would use it. It only reads.

  --schema <url>              The API's OpenAPI document. With no other URL, each of its lists is tried.
  -H, --header 'Name: value'  Sent with every request. May be repeated.
  --dialect <name>            By default the one that fits: ${Object.keys(BUILT_IN).join(', ')}.
  --dialect-file <module>     A dialect of your own: a file that calls defineDialect, or exports one by default.
  --options <json>            As the source-options attribute, such as '{"params": {"search": "q"}}'.
  --filter <field=value>      A filter to try. Give two, to see that they work together. It may be a JSON object.
  --search <words>            Words that some rows have. By default they are taken from a title.
  --order <field>             The field to sort by. By default the title's.
  --site <id>                 The site to ask for. By default the first row's.`;

export interface Command {
  options: RestOptions;
  checks: CheckOptions;
}

function objectIn(text: string, flag: string): Row {
  try {
    const value: unknown = JSON.parse(text);
    if (isObject(value)) return value;
  } catch {
    // The message below says what was expected.
  }
  throw new Error(`${flag} takes a JSON object, not: ${text}`);
}

function split(text: string, sign: string, example: string): [string, string] {
  const at = text.indexOf(sign);
  if (at < 1) throw new Error(`Expected ${example}.`);
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

/** A field that is given twice means "any of". */
function filterIn(texts: string[]): Criteria {
  const filter: Row = {};
  for (const text of texts) {
    if (text.trim().startsWith('{')) Object.assign(filter, objectIn(text, '--filter'));
    else {
      const [field, value] = split(text, '=', '--filter field=value');
      filter[field] = Object.hasOwn(filter, field) ? [filter[field], value].flat() : value;
    }
  }
  return filter as Criteria;
}

/** Gives nothing if help was asked for. It throws if the arguments make no sense. */
export async function readArguments(args: string[]): Promise<Command | undefined> {
  const [text, texts] = [{ type: 'string' }, { type: 'string', multiple: true }] as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      header: { ...texts, short: 'H' },
      schema: text,
      dialect: text,
      'dialect-file': text,
      options: text,
      filter: texts,
      search: text,
      order: text,
      site: text,
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return;
  const [name, url = '', ...others] = positionals;
  if (name !== 'check' || others.length) throw new Error('Expected "check" and one URL.');
  const given: Partial<RestOptions> = objectIn(values.options ?? '{}', '--options');
  const written = values.schema ?? (typeof given.schema === 'string' ? given.schema : undefined);
  if (!/^https?:\/\//.test(url || (written ?? '')) || !URL.canParse(url || written!))
    throw new Error('The URL must start with http:// or https://.');
  if (written) given.schema = new URL(written, url || undefined).href;

  const own = values['dialect-file'] ? await loadDialectFile(values['dialect-file']) : [];
  const dialect = values.dialect ?? given.dialect ?? (own.length > 1 ? undefined : own[0]);
  if (!dialect && own.length) throw new Error(`Say with --dialect which to try: ${own.join(', ')}.`);
  if (typeof dialect === 'string' && !dialectNames().includes(dialect))
    throw new Error(`Unknown dialect "${dialect}".`);
  const headers = new Headers(given.headers as HeadersInit);
  for (const header of values.header ?? []) headers.append(...split(header, ':', "--header 'Name: value'"));
  const { search, order, site } = values;
  return {
    options: { ...given, url, dialect: dialect as RestOptions['dialect'], headers },
    checks: { filter: filterIn(values.filter ?? []), search, order, site },
  };
}
