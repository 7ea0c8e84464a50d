import { isObject, listOf, valueAt } from '../records.js';
import type { ServerMessage } from './refusal.js';

/** Reads a refusal's body in any of the usual shapes. */
export function messagesIn(body: unknown): ServerMessage[] {
  const messages: ServerMessage[] = [];
  const add = (path: unknown[], text: string): unknown =>
    messages.push({ path: path.map(String).filter((key) => !/^(non_field_errors|__all__|base)$/.test(key)), text });
  const walk = (value: unknown, path: unknown[]): void => {
    if (typeof value === 'string') add(path, value);
    else if (isObject(value)) for (const key in value) walk(value[key], [...path, key]);
    else if (Array.isArray(value)) {
      value.forEach((item, index) => {
        const message = messageIn(item);
        if (message === undefined) walk(item, [...path, index]);
        else add(locate(item) ?? path, message);
      });
    }
  };

  // `detail` and `message` are remarks when they are text. As lists they are fields of those names.
  const summary = ['detail', 'message', 'error', valueAt(body, 'status') ? 'title' : '']
    .map((key) => valueAt(body, key))
    .find((v) => typeof v === 'string');
  const detailList = valueAt(body, 'detail.0.loc') ? valueAt(body, 'detail') : undefined;
  walk(valueAt(body, 'errors') ?? detailList ?? (summary ? undefined : body), []);
  return [...listOf(summary).map((text) => ({ text })), ...messages];
}

/** The text of an entry that is one error. An entry without it holds the errors of a nested record. */
const messageIn = (entry: unknown): string | undefined =>
  [entry, ...['msg', 'message', 'detail', 'title'].map((key) => valueAt(entry, key))].find(
    (text) => typeof text === 'string',
  );

/** The field that an error names: by a Pydantic `loc` or a JSON:API pointer. */
function locate(error: unknown): unknown[] | undefined {
  const loc = valueAt(error, 'loc');
  // Django Ninja puts the name of the view's argument after "body".
  if (Array.isArray(loc)) return loc.slice(loc[0] === 'body' && loc.length > 2 ? 2 : 1);
  const pointer = valueAt(error, 'source.pointer');
  if (typeof pointer === 'string') return pointer.split('/').slice(3);
}
