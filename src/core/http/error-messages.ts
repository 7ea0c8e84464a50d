import { isObject, valueAt, type Row } from '../records.js';
import type { Reply } from './read-reply.js';
import type { ServerMessage } from './refusal.js';

/** Reads a refusal's body in any of the usual shapes. What the request sent tells a field from a key of the format. */

type Path = (string | number)[];

/** Keys that hold a remark on the whole request when they hold text. */
const REMARKS = ['detail', 'message', 'error'];
/** Keys under which a form's own errors stand. */
const WHOLE_RECORD = ['non_field_errors', '__all__'];
/** What Pydantic's hosts put before a field's path. */
const PLACES = ['body', 'query', 'path', 'form', 'file', 'header', 'cookie'];

const isText = (value: unknown): value is string => typeof value === 'string';

const stepsOf = (name: string): Path => name.match(/[^.[\]]+/g) ?? [];

/** `/data/attributes/talks/1/title` in JSON:API, and `#/talks/1/title` in problem details. */
function pathInPointer(pointer: string, inDocument: boolean): Path {
  const steps = pointer.replace(/^#/, '').split('/').slice(1);
  const own = inDocument ? steps.slice(/^(attributes|relationships)$/.test(steps[1] ?? '') ? 2 : 1) : steps;
  return own.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** A `loc` may start with a place, and then with the name of the view's argument. */
function pathInLoc(loc: Path, sent: Row): Path {
  const wasSent = (at: number): boolean => Object.hasOwn(sent, loc[at] ?? '');
  if (!PLACES.includes(String(loc[0])) || (wasSent(0) && typeof loc[1] === 'number')) return loc;
  const hasArgument = loc[0] === 'body' && loc.length > 2 && isText(loc[2]) && !wasSent(1);
  return loc.slice(hasArgument ? 2 : 1);
}

/** The field that an entry names, if it names one. */
function pathIn(entry: Row, sent: Row): Path | undefined {
  const { loc, pointer, field, path, name, reason } = entry;
  const inDocument = valueAt(entry, 'source.pointer');
  if (Array.isArray(loc)) return pathInLoc(loc, sent);
  if (isText(inDocument)) return pathInPointer(inDocument, true);
  if (isText(pointer)) return pathInPointer(pointer, false);
  if (Array.isArray(path)) return path;
  const named = [field, path, reason && name].find(isText);
  return named === undefined ? undefined : stepsOf(named);
}

/** The text of an entry that is one error. An entry with only the keys of the `row` sent there holds that row's errors. */
function textIn(entry: Row, row: unknown): string | undefined {
  const key = ['msg', 'message', 'detail', 'reason', 'title'].find((one) => isText(entry[one]));
  const isRow = isObject(row) && Object.keys(entry).every((field) => field in row);
  return key && !isRow ? (entry[key] as string) : undefined;
}

function walk(value: unknown, path: Path, sent: Row): ServerMessage[] {
  if (isText(value)) return [{ path, text: value }];
  if (isObject(value)) {
    const stepsTo = (key: string): Path => (WHOLE_RECORD.includes(key) ? path : [...path, ...stepsOf(key)]);
    return Object.entries(value).flatMap(([key, inner]) => walk(inner, stepsTo(key), sent));
  }
  return (Array.isArray(value) ? value : []).flatMap((entry: unknown, index) => {
    if (isText(entry)) return { path, text: entry };
    const text = isObject(entry) ? textIn(entry, valueAt(sent, [...path, index].join('.'))) : undefined;
    return text === undefined
      ? walk(entry, [...path, index], sent)
      : { path: pathIn(entry as Row, sent) ?? path, text };
  });
}

/** RFC 9457. Its `title` and `type` are not fields. */
function isProblem({ type, title, status }: Row, mediaType: string): boolean {
  const hasTypeUri = isText(type) && /^(\w+:\S+|\/\S*)$/.test(type);
  return mediaType.includes('problem+json') || (isText(title) && (hasTypeUri || typeof status === 'number'));
}

/** Beside a remark, a key is a field if it was sent or holds a list of texts. Others are codes and traces. */
const isField = (key: string, value: unknown, sent: Row): boolean =>
  Array.isArray(value) ? value.every(isText) || Object.hasOwn(sent, key) : Object.hasOwn(sent, key) && isObject(value);

export function messagesIn({ body, headers }: Reply, sent: Row): ServerMessage[] {
  if (!isObject(body)) return walk(body, [], sent);
  if (isProblem(body, headers.get('content-type') ?? '')) {
    const summary = [body.title, body.detail].filter(isText).map((text) => ({ text }));
    return [...summary, ...walk(body.errors ?? body['invalid-params'] ?? body.violations, [], sent)];
  }
  const hasRemark = REMARKS.some((key) => isText(body[key]) || isText(valueAt(body[key], 'message')));
  return Object.entries(body).flatMap(([key, value]): ServerMessage[] => {
    const remark = isObject(value) && !Object.hasOwn(sent, key) ? value.message : value;
    if (REMARKS.includes(key) && isText(remark)) return [{ text: remark }];
    const isListOfTexts = Array.isArray(value) && value.every(isText);
    const holdsErrors = key === 'errors' || (key === 'detail' && valueAt(value, '0.loc'));
    if (holdsErrors && !(isListOfTexts && Object.hasOwn(sent, key))) return walk(value, [], sent);
    return !(hasRemark || 'errors' in body) || isField(key, value, sent) ? walk({ [key]: value }, [], sent) : [];
  });
}
