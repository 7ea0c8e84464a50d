/** Spells Pipit's filters with the parameters that a list has, and refuses the others by name. */
import type { Condition, Dialect, FilterLookup, Params } from '../../dialects/dialect.js';
import { listOf } from '../../records.js';
import type { RestOptions } from '../rest-options.js';
import type { Parameter } from './api-document.js';
import { fieldNamed, namesOf, type ApiField } from './api-fields.js';

/** `*` stands for the field. django-filter's ranges, `_after` and `_before` among them, take in their ends. */
const SPELLINGS: Record<FilterLookup, string[]> = {
  exact: ['*', '*__exact', '*__eq', '*_id', '*__id', '*Id', 'filter[*]', '*[]'],
  in: ['*__in', '*_in', '*_id__in', '*__id__in', '*_ids', '*[in]'],
  gt: ['*__gt', '*_gt', '*[gt]'],
  gte: ['*__gte', '*_gte', '*[gte]', '*_after', '*_from', '*_min', 'min_*', '*From', '*After'],
  lt: ['*__lt', '*_lt', '*[lt]'],
  lte: ['*__lte', '*_lte', '*[lte]', '*_before', '*_to', '*_max', 'max_*', '*To', '*Before'],
  icontains: ['*__icontains', '*_icontains', '*__contains', '*_contains'],
  isnull: ['*__isnull', '*_isnull', '*_id__isnull'],
};

const LONGEST_OFFER = 20;

const isList = ({ shape }: Parameter): boolean => shape.type === 'array';

/** django-filter's `__in` takes commas, also where the document calls it plain text. */
function separatorOf(parameter: Parameter): string | undefined {
  return isList(parameter) ? parameter.separator : parameter.name.endsWith('__in') ? ',' : undefined;
}

const takesSeveral = (parameter: Parameter): boolean => isList(parameter) || !!separatorOf(parameter);

export class ApiFilters {
  readonly parameters: ReadonlyMap<string, Parameter>;
  readonly #fields: readonly ApiField[];

  constructor(parameters: ReadonlyMap<string, Parameter>, fields: readonly ApiField[]) {
    this.parameters = parameters;
    this.#fields = fields;
  }

  /** The parameter for a condition on a field, which may go by any of its names. */
  find(field: string, lookup: FilterLookup): Parameter | undefined {
    const known = fieldNamed(this.#fields, field);
    const isMembership = lookup === 'exact' || lookup === 'in';
    // The bounds of `created_at` are often `created_after` and `created_before`.
    const stem = /^[gl]t/.test(lookup) ? field.replace(/(_at|_on|_date|At|On|Date)$/, '') : field;
    const stems = fieldNamed(this.#fields, stem) ? [] : [stem];
    const names = [field, ...(known ? namesOf(known) : []), ...stems];
    const spellings = isMembership ? [...SPELLINGS.exact, ...SPELLINGS.in] : SPELLINGS[lookup];
    // `valid_from` may be a field itself, and then its filter is no bound of `valid`.
    const isAnother = (name: string): boolean => !names.includes(name) && !!fieldNamed(this.#fields, name);
    return spellings
      .flatMap((spelling) => names.map((name) => spelling.replace('*', () => name)))
      .flatMap((name) => (!isMembership && isAnother(name) ? [] : (this.parameters.get(name) ?? [])))
      .find((parameter) => lookup !== 'in' || takesSeveral(parameter));
  }

  /** A dialect that has a way of its own to spell filters keeps it, as far as the document lists those parameters. */
  dialectOver(base: Dialect, given: RestOptions<unknown>): Dialect {
    const vouchedFor = ({ key, path }: Condition): boolean =>
      key === given.bulkParam || listOf(given.filterFields).some((field) => field === key || field === path[0]);
    const { filter } = base;
    if (!filter) return { anyOf: undefined, filter: (condition) => this.#spell(condition, vouchedFor(condition)) };
    const isListed = (name: string): boolean =>
      [name, name.replace(/\[\]$/, ''), name.split('[')[0]!].some((one) => this.parameters.has(one));
    return {
      filter: (condition, options) => {
        const params = filter(condition, options);
        return vouchedFor(condition) || Object.keys(params).every(isListed) ? params : this.#spell(condition, false);
      },
    };
  }

  #spell({ key, path, lookup, values }: Condition, isVouchedFor: boolean): Params {
    const field = path.join('__');
    const parameter = this.find(field, lookup);
    if (!parameter && isVouchedFor) return { [key]: values };
    if (!parameter && lookup === 'in' && this.find(field, 'exact'))
      throw new Error('the API’s schema gives this filter one value only');
    if (!parameter) this.#refuse();
    // One value under the parameter's own name may be a list already, as with `bulkParam`.
    const separator = values.length === 1 && key === parameter.name ? undefined : separatorOf(parameter);
    if (separator && values.some((value) => value.includes(separator)))
      throw new Error(`a list that is separated by "${separator}" cannot hold one`);
    return { [parameter.name]: separator ? values.join(separator) : values };
  }

  #refuse(): never {
    const names = [...this.parameters.keys()];
    const offer = names.slice(0, LONGEST_OFFER).join(', ') + (names.length > LONGEST_OFFER ? ' and more' : '');
    throw new Error(`the API’s schema has no such filter. It has ${offer || 'none for this list'}`);
  }
}
