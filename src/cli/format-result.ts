import { isFault } from '../core/check/check-source.js';
import type { CheckReport } from '../core/check/findings.js';
import type { RestOptions } from '../core/rest/rest-options.js';
import type { Result } from './choose-set-up.js';

const HEADINGS: Record<Result['chosen'], (dialect: unknown) => string> = {
  given: (dialect) => (dialect ? `Dialect: ${dialect}, as given.` : 'With the options given.'),
  fits: (dialect) => `Dialect: ${dialect}.`,
  nearest: (dialect) => `No dialect fits fully. The nearest is ${dialect}.`,
  guessed: () => 'No dialect fits. The options below are read off the reply; see docs/dialects.md to write a dialect.',
};

/** What a server says must not steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

export const quoted = (text: string, quote: '"' | "'"): string =>
  quote + text.replaceAll('&', '&amp;').replaceAll(quote, quote === '"' ? '&quot;' : '&#39;') + quote;

/** Headers are left out, since they are likely to hold a secret. */
function tagFor({ url, dialect, idField, ...others }: RestOptions): string {
  const options = JSON.stringify({ ...others, headers: undefined });
  const attributes = [
    `src=${quoted(url, '"')}`,
    typeof dialect === 'string' && `dialect="${dialect}"`,
    idField && `id-field=${quoted(idField, '"')}`,
    options !== '{}' && `source-options=${quoted(options, "'")}`,
  ];
  return `<pipit-listing ${attributes.filter(Boolean).join(' ')}></pipit-listing>`;
}

export const findingLines = ({ findings }: CheckReport): string[] =>
  findings.map(({ name, status, detail }) => `${status.padEnd(8)} ${name.padEnd(7)} ${detail}`);

export const headersNote = ({ headers }: RestOptions): string[] =>
  [...new Headers(headers as HeadersInit)].length
    ? ['', 'Your headers are not in the tag. Give them once, with defineApi.']
    : [];

export function formatResult({ options, chosen, report }: Result): string {
  const faults = report.findings.filter(isFault).map(({ name }) => name);
  const lines = [
    HEADINGS[chosen](options.dialect),
    '',
    ...findingLines(report).map((line) => `  ${line}`),
    '',
    faults.length
      ? `Mend ${faults.join(', ')}, then use:`
      : 'Paste this, or give the same attributes to a chooser or form:',
    '',
    `  ${tagFor(options)}`,
    ...headersNote(options),
  ];
  return lines.map(printable).join('\n');
}
