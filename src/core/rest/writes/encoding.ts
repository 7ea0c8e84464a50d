import type { Part } from '../../dialects/dialect.js';
import { withMediaType } from '../../media-types.js';
import { listOf, type Row } from '../../records.js';
import { SourceError } from '../../source/source-error.js';

/** What a write may hold, and where its files are. */

type Path = (string | number)[];

const isPlainObject = (value: unknown): value is Row =>
  Object.prototype.toString.call(value) === '[object Object]' && typeof (value as Row).toJSON !== 'function';

function checkValue(value: unknown, path: Path, parents: unknown[]): void {
  const cannot = (what: string): never => {
    const [field, text] = [path.join('.'), `This is ${what}, which cannot be sent.`];
    throw new SourceError('format', `Nothing was saved. ${field}: ${text}`, { fieldErrors: { [field]: [text] } });
  };
  if (parents.includes(value)) cannot('a value that holds itself');
  if (Array.isArray(value) || isPlainObject(value)) {
    const entries = Array.isArray(value)
      ? [...value.entries()]
      : Object.entries(value).filter(([, one]) => one !== undefined);
    for (const [key, inner] of entries) checkValue(inner, [...path, key], [...parents, value]);
  } else if (typeof value === 'number' || value instanceof Date) {
    if (!Number.isFinite(+value)) cannot(String(value));
  } else if (typeof value === 'object') {
    const isSendable = value === null || value instanceof Blob || typeof (value as Row).toJSON === 'function';
    if (!isSendable) cannot(`a ${Object.prototype.toString.call(value).slice(8, -1)}`);
  } else if (typeof value !== 'string' && typeof value !== 'boolean') {
    cannot(value === undefined ? 'undefined' : `a ${typeof value}`);
  }
}

export function leavesOf(value: unknown, path: Path = []): [Path, unknown][] {
  if (Array.isArray(value)) return value.flatMap((inner, index) => leavesOf(inner, [...path, index]));
  if (!isPlainObject(value)) return value === undefined ? [] : [[path, value]];
  return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...path, key]));
}

export const filesIn = (value: unknown): [Path, Blob][] =>
  leavesOf(value).filter((leaf): leaf is [Path, Blob] => leaf[1] instanceof Blob);

/** Parts a write's fields by whether they hold a file. What JSON would drop or alter is refused, and `undefined` is left out. */
export function splitWrite(data: Row): { values: Row; files: Row } {
  const fields = Object.entries(data).filter(([, value]) => value !== undefined);
  for (const [field, value] of fields) checkValue(value, [field], []);
  const holdsFile = ([, value]: [string, unknown]): boolean => filesIn(value).length > 0;
  return {
    values: JSON.parse(JSON.stringify(Object.fromEntries(fields.filter((field) => !holdsFile(field))))),
    files: Object.fromEntries(fields.filter(holdsFile)),
  };
}

/** Only a field's own file, or its list of files, can go in a multipart body without taking other values along. */
export function checkFilesAreFlat(files: Row): void {
  const nested = Object.keys(files).find((field) => !listOf(files[field]).every((one) => one instanceof Blob));
  if (nested === undefined) return;
  const path = [nested, ...filesIn(files[nested])[0]![0]].join('.');
  const text = 'This API cannot be sent a file among other values.';
  throw new SourceError('format', `Nothing was saved. ${path}: ${text}`, { fieldErrors: { [path]: [text] } });
}

export function formOf(parts: readonly Part[]): FormData {
  const form = new FormData();
  for (const [name, value] of parts)
    form.append(name, value instanceof Blob ? withMediaType(value) : String(value ?? ''));
  return form;
}
