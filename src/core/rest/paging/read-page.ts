import type { ListReply } from '../../dialects/dialect.js';
import type { Reply } from '../../http/read-reply.js';
import { isObject, listOf, valueAt, type Row } from '../../records.js';
import { describeShape } from '../../source/check-row.js';
import { refuse, SourceError } from '../../source/source-error.js';
import { plainRow } from '../rows.js';
import type { Settings } from '../settings.js';
import type { Learnt, Position, ServerPage } from './pager.js';

/** The value at the first of these paths that the body has. */
const firstAt = (body: unknown, paths: string | readonly string[]): unknown =>
  listOf(paths)
    .flatMap((path) => path.split(' '))
    .map((path) => valueAt(body, path))
    .find((value) => value !== undefined);

const rowsPathOf = ({ rowsPath, dialect }: Settings): string => rowsPath ?? dialect.rowsPath ?? 'results';

function rowsAt(body: unknown, path: string): unknown {
  if (Array.isArray(body)) return body;
  // HAL leaves `_embedded` out when there are no rows.
  const noneEmbedded = path.startsWith('_embedded') && firstAt(body, ['_links', 'page']) && !valueAt(body, '_embedded');
  return noneEmbedded ? [] : firstAt(body, path);
}

/** The source's own paths come first, then the dialect's reader, then the dialect's paths. */
function contentOf(reply: Reply, settings: Settings): ListReply {
  const { rowsPath, totalPath, nextPath, dialect } = settings;
  const { body } = reply;
  let read;
  try {
    read = dialect.readList?.(reply);
  } catch (cause) {
    throw new SourceError('format', `The list cannot be read: ${(cause as Error).message}`, { cause });
  }
  return {
    rows: read && !rowsPath ? read.rows : rowsAt(body, rowsPathOf(settings)),
    total: read && !totalPath ? read.total : firstAt(body, totalPath ?? dialect.totalPath ?? 'count'),
    next: read && !nextPath ? read.next : firstAt(body, nextPath ?? dialect.nextPath ?? 'next'),
  };
}

/** `false` if the header has other links of the list but none to a next page. */
function nextInHeader(headers: Headers): string | false | undefined {
  const links = headers.get('link') ?? '';
  return /<([^>]*)>[^,]*rel="?next/.exec(links)?.[1] ?? (/rel="?(first|prev|last)/.test(links) ? false : undefined);
}

/** Looks around the rows for a key that tells of more, and names the option that would read it. */
function unreadSign(value: unknown, count: number, path: string[] = []): string | undefined {
  for (const [key, inner] of isObject(value) ? Object.entries(value) : []) {
    const at = [...path, key].join('.');
    if (/total|count/i.test(key) && !/page/i.test(key) && Number(inner) > count) return `Try totalPath: "${at}".`;
    if (/next|more/i.test(key) && inner && inner !== 'false') return `Try nextPath: "${at}".`;
    const deeper = unreadSign(inner, count, [...path, key]);
    if (deeper) return deeper;
  }
}

/** The query of a link, or a bare token as the cursor parameter. */
function positionIn(next: unknown, { params }: Settings): Position | undefined {
  if (!next || next === true) return;
  const text = String(valueAt(next, 'href') ?? next);
  if (!text.includes('?')) return { [params.cursor]: text };
  return Object.fromEntries(new URLSearchParams(text.replace(/^[^?]*|#.*/g, '')));
}

function rowsIn(rows: unknown, reply: Reply, settings: Settings): Row[] {
  if (Array.isArray(rows)) return rows.map((row) => plainRow(row, settings));
  const found = describeShape(reply.body);
  refuse('format', `Expected rows in "${rowsPathOf(settings)}", but found ${found}. See the dialect option.`);
}

/** `size` is how many rows were asked for. */
export function readPage(reply: Reply, settings: Settings, learnt: Learnt, size: number): ServerPage {
  const { dialect, given, idField } = settings;
  const content = contentOf(reply, settings);
  const rows = rowsIn(content.rows, reply, settings);

  const inHeader = nextInHeader(reply.headers);
  learnt.linksInHeader ||= !!inHeader;
  const { next = inHeader ?? (learnt.linksInHeader ? false : undefined) } = content;
  const count = Number(content.total ?? reply.headers.get(dialect.totalHeader ?? 'x-total-count') ?? NaN);
  // A total that is smaller than its own page counts something else.
  let total = count >= rows.length ? count : undefined;

  if (next === undefined && !settings.pagination) {
    const isTuned = given.params.page || given.params.offset || settings.rowsPath;
    if (total === undefined && !isTuned && dialect.isWhole?.(reply, size)) total = rows.length;
    // A count that nobody has vouched for may be only that of this page.
    else if (rows.length && content.total === rows.length && !settings.totalPath) total = undefined;
  }

  return {
    rows,
    signature: JSON.stringify(rows.map((row) => valueAt(row, idField) ?? row)),
    total,
    more: next === undefined ? undefined : !!next,
    next: positionIn(next, settings),
    unread: next === undefined && total === undefined ? unreadSign(reply.body, rows.length) : undefined,
  };
}
