/** Django Ninja, with any of its paginators or none. */
import type { Dialect, Part, Refused, Reply, SourceError } from './dialect.js';

interface Problem {
  loc: (string | number)[];
  msg: string;
}

const isFormValue = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.length > 0 && value.every((item) => typeof item !== 'object')
    : typeof value !== 'object' && !/[\r\n]/.test(String(value));

/** An operation that takes JSON fails to parse a form: with a 400 for POST, and a 500 for PATCH. */
const takesNoForm = ({ status, detail = '' }: SourceError, creating: boolean): boolean =>
  creating ? status === 400 && /parse/i.test(detail) : status === 400 || status === 500;

const hasCursors = ({ body }: Reply): boolean => ['results', 'next', 'previous'].every((key) => key in Object(body));

const ninja: Dialect = {
  fits: ({ body }) => 'items' in Object(body) && 'count' in Object(body),
  // Its paginators ignore each other's parameters, so the others are tried if this one is not in use.
  ignoresUnknownParams: true,
  pagination: 'offset',
  maxPageSize: 100,
  rowsPath: 'items',
  totalPath: 'count',

  // `CursorPagination` puts its own order over the view's.
  recognise: (reply, { options }) =>
    hasCursors(reply)
      ? { pagination: 'cursor', rowsPath: 'results', params: { ...options.params, order: '' } }
      : undefined,

  readErrors({ body }: Refused<{ detail: Problem[] }>) {
    // A place comes before the field's path, and for a JSON body also the name of the view's argument.
    return body.detail.map(({ loc, msg }) => ({ path: loc.slice(loc[0] === 'body' ? 2 : 1), text: msg }));
  },

  // An operation takes either JSON or a form. Where it takes JSON, files have a URL of their own.
  async saveFiles(write) {
    if (!Object.values(write.values).every(isFormValue)) return write.uploadSeparately();
    const data = { ...write.values, ...write.files };
    const parts = Object.entries(data).flatMap(([name, value]) => [value].flat().map((item): Part => [name, item]));
    return write.form(data, parts).catch((error: SourceError) => {
      if (!takesNoForm(error, write.id === undefined)) throw error;
      return write.uploadSeparately();
    });
  },
};

export default ninja;
