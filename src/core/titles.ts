import { isObject, valueAt, type Row } from './records.js';

/** Where a record's title is looked for, in this order. */
export const TITLE_FIELDS = ['title', 'name', 'text', 'label'];

const MARK = /\{([\w.-]+)\}/g;
const LANGUAGE = /^[a-z]{2}([-_][a-z\d]+)*$/i;
/** What a template leaves around a field that is empty. */
const LEFT_OVER = /\(\s*\)|\[\s*\]|^[\s,;:·|/–—-]+|[\s,;:·|/–—-]+$/g;

/** Whether a setting is a template, such as `{first} {last}`, rather than one path. */
export const isTemplate = (setting: string): boolean => setting.includes('{');

/** Whether a value is one text in several languages, such as `{"en": "Hi", "de": "Hallo"}`. */
export const isTranslations = (value: unknown): value is Row =>
  isObject(value) &&
  Object.keys(value).some((key) => key !== 'id') &&
  Object.entries(value).every(([key, text]) => LANGUAGE.test(key) && typeof (text ?? '') === 'string');

/** The text in this language, else in one like it, else in any. */
function translationIn(texts: Row, language: string): string {
  const stepsOf = (tag: string): string[] => tag.toLowerCase().split(/[-_]/);
  const wanted = stepsOf(language);
  const filled = Object.entries(texts).filter(([, text]) => typeof text === 'string' && text.trim());
  const best =
    filled.find(([tag]) => `${stepsOf(tag)}` === `${wanted}`) ??
    filled.find(([tag]) => stepsOf(tag)[0] === wanted[0]) ??
    filled[0];
  return String(best?.[1] ?? '').trim();
}

/** Any stored value as words. */
export function wordsOf(value: unknown, language = ''): string {
  if (value instanceof Date) return value.toJSON();
  if (Array.isArray(value)) return value.flatMap((one) => wordsOf(one, language) || []).join(', ');
  if (!isObject(value)) return String(value ?? '').trim();
  const field = titleFieldOf(value);
  return field ? wordsOf(value[field], language) : translationIn(value, language);
}

/** The words at a path, or a template of paths filled in. A template whose fields are all empty gives none. */
export function wordsAt(record: unknown, setting: string, language?: string): string {
  const at = (path: string): string => wordsOf(valueAt(record, path), language);
  if (!isTemplate(setting)) return at(setting);
  const values = [...setting.matchAll(MARK)].map(([, path]) => at(path!));
  const text = setting.replace(MARK, (_, path: string) => at(path));
  if (values.every(Boolean)) return text;
  return values.some(Boolean) ? text.replace(LEFT_OVER, '').replace(/\s+/g, ' ').trim() : '';
}

export const titleFieldOf = (record: unknown): string | undefined =>
  TITLE_FIELDS.find((field) => wordsOf(valueAt(record, field)));

export const titleOf = (record: unknown, titleField?: string, idField?: string, language?: string): string =>
  wordsAt(record, titleField || (titleFieldOf(record) ?? ''), language) ||
  wordsOf(valueAt(record, idField ?? 'id'), language);
