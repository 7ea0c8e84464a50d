import type { Rule } from '../../../core/access/types.js';
import { labelFor, labelledChoices, type Choice } from '../../../core/labels.js';
import { endOfDay, startOfDay, type DateKind } from '../../../core/lists/days.js';
import { listOf } from '../../../core/records.js';
import { narrow } from '../../../core/source/criteria.js';
import type { Criteria } from '../../../core/source/source.js';
import { allows } from '../../element/access.js';
import type { ElementHost } from '../../element/host.js';
import type { SourceSettings } from '../../element/source-settings.js';
import type { Column, Columns } from '../column.js';
import type { ListController } from '../list-controller.js';
import { plainText } from '../value-text.js';

export const FILTER_TYPES = [
  'text',
  'choice',
  'multi-choice',
  'boolean',
  'date-range',
  'number-range',
  'chooser',
  'locale',
] as const;

/** A filter control. Its options are `options`, or the records of `src` or `source`, which are site-scoped too. */
export interface FilterSpec extends SourceSettings {
  field: string;
  label?: string;
  /** `'choice'` when there are options, else `'text'`. */
  type?: (typeof FILTER_TYPES)[number];
  options?: readonly Choice[];
  /** The parameter to send, or a range's two. By default `field`, `field__icontains`, or `field__gte` and `field__lte`. */
  param?: string | readonly [string, string];
  /** Whether a date range is over a field with times. By default the column's type or the rows tell. */
  time?: boolean;
  /** In a chooser, the value that the modal opens with. A pick that has another value for `field` opens it with that. */
  default?: string | number | boolean;
  /** Only for users who pass this rule. */
  rule?: Rule;
}

export const typeOfFilter = ({ type, options, src, source }: FilterSpec): NonNullable<FilterSpec['type']> =>
  type ?? (options || src || source ? 'choice' : 'text');

export const isRange = (spec: FilterSpec): boolean => typeOfFilter(spec).endsWith('range');

/** The filter that a control's values stand for. A date range takes in the whole of both its days. */
export function criteriaFor(spec: FilterSpec, values: readonly string[] = [], kind: DateKind = 'day'): Criteria {
  const { field } = spec;
  const type = typeOfFilter(spec);
  const [first, second] = listOf(spec.param);
  const typed = (value: string): string | number | boolean => {
    const options = labelledChoices(spec.options).map((option) => option.value);
    return type === 'boolean' ? value === 'true' : (options.find((option) => String(option) === value) ?? value);
  };
  if (isRange(spec)) {
    return narrow({
      [first ?? `${field}__gte`]: values[0] ? startOfDay(values[0], kind) : undefined,
      [second ?? `${field}__lte`]: values[1] ? endOfDay(values[1], kind) : undefined,
    });
  }
  if (!values.length) return {};
  return {
    [first ?? (type === 'text' ? `${field}__icontains` : field)]:
      values.length > 1 ? values.map(typed) : typed(values[0]!),
  };
}

export interface FilterHost extends ElementHost {
  readonly filters?: readonly FilterSpec[];
  readonly columns?: Columns;
  readonly unscoped?: boolean;
  /** With no `filters`, it offers those that its source's schema suggests. */
  readonly takesLearntFilters?: boolean;
}

/** The host's filters, with what its source's schema adds to each. */
export function filtersOf(host: FilterHost, { data }: ListController): FilterSpec[] {
  const learnt = data.source?.learnt;
  if (!learnt) return listOf(host.filters);
  if (!host.filters && host.takesLearntFilters) return [...learnt.filters];
  return listOf(host.filters).map((spec) => learnt.completeFilter(spec));
}

/** By default that of the field's column. */
export function labelOfFilter({ columns, language }: FilterHost, { field, label }: FilterSpec): string {
  const column = listOf<string | Column>(columns).find((one) => Object(one).field === field) as Column | undefined;
  return plainText(label ?? column?.label ?? labelFor(field), language);
}

export const isValidFilter = (spec: FilterSpec): boolean =>
  typeof spec?.field === 'string' && FILTER_TYPES.includes(typeOfFilter(spec));

/** Values like those that a filter's control gives, to ask a source whether it could apply them. */
function sampleFor(spec: FilterSpec): string[] {
  const type = typeOfFilter(spec);
  if (type === 'date-range') return ['2000-01-01', '2000-01-02'];
  return type === 'number-range' || type === 'multi-choice' ? ['1', '2'] : ['1'];
}

export const isSupported = (spec: FilterSpec, { data }: ListController): boolean =>
  data.supports({ filter: criteriaFor(spec, sampleFor(spec)) });

/** The filters on offer to this user. The site is never one of them. */
export function offeredFilters(host: FilterHost, list: ListController): FilterSpec[] {
  const isSite = (name: string): boolean => name.split(/__|\./)[0] === list.data.siteField;
  return filtersOf(host, list).filter(
    (spec) =>
      isValidFilter(spec) &&
      ![spec.field, ...listOf(spec.param)].some(isSite) &&
      allows(host, spec) &&
      isSupported(spec, list),
  );
}

/** Whether values from outside, such as a URL, are ones that the control could hold. */
export function filterAccepts(spec: FilterSpec, values: readonly string[]): boolean {
  const type = typeOfFilter(spec);
  const options =
    type === 'boolean'
      ? ['true', 'false']
      : spec.options && labelledChoices(spec.options).map(({ value }) => String(value));
  if (isRange(spec)) {
    const valid = (end: string): boolean =>
      type === 'date-range' ? new Date(end).toJSON()?.slice(0, 10) === end : /^-?\d*\.?\d+(e[+-]?\d+)?$/i.test(end);
    return values.length === 2 && values.every((end) => !end || valid(end));
  }
  return (
    (type === 'multi-choice' || values.length === 1) &&
    values.every((value) => value && (options?.includes(value) ?? true))
  );
}
