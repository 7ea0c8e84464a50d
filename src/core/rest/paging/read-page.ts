import type { ListReply } from '../../dialects/dialect.js';
import type { Reply } from '../../http/read-reply.js';
import { listOf, valueAt } from '../../records.js';
import { describeShape } from '../../source/check-row.js';
import { refuse } from '../../source/source-error.js';
import type { Settings } from '../settings.js';
import type { Position, ServerPage } from './pager.js';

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
  const read = dialect.readList?.(reply);
  return {
    rows: read && !rowsPath ? read.rows : rowsAt(body, rowsPathOf(settings)),
    total: read && !totalPath ? read.total : firstAt(body, totalPath ?? dialect.totalPath ?? 'count'),
    next: read && !nextPath ? read.next : firstAt(body, nextPath ?? dialect.nextPath ?? 'next'),
  };
}

const nextInHeader = (headers: Headers): string | undefined =>
  /<([^>]*)>[^,]*rel="?next/.exec(headers.get('link') ?? '')?.[1];

/** The query of a link, or a bare token as the cursor parameter. */
function positionIn(next: unknown, { params }: Settings): Position | undefined {
  if (!next || next === true) return;
  const text = String(valueAt(next, 'href') ?? next);
  if (!text.includes('?')) return { [params.cursor]: text };
  return Object.fromEntries(new URLSearchParams(text.replace(/^[^?]*|#.*/g, '')));
}

export function readPage(reply: Reply, settings: Settings): ServerPage {
  const { rows, total, next = nextInHeader(reply.headers) } = contentOf(reply, settings);
  if (!Array.isArray(rows)) {
    const found = describeShape(reply.body);
    refuse('format', `Expected rows in "${rowsPathOf(settings)}", but found ${found}. See the dialect option.`);
  }
  const count = Number(total ?? reply.headers.get('x-total-count') ?? NaN);
  return {
    rows,
    total: count >= 0 ? count : undefined,
    more: next === undefined ? undefined : !!next,
    next: positionIn(next, settings),
  };
}
