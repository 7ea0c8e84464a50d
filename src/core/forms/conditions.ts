import { isObject, listOf } from '../records.js';
import type { FieldCondition } from '../source/field-spec.js';

const TESTS = ['is', 'not', 'filled'];

/** What is wrong with a `when` setting, if anything. */
export function mistakeInWhen(when: unknown): string | undefined {
  const isValid = (one: unknown): boolean => isObject(one) && TESTS.filter((test) => test in one).length === 1;
  if (!listOf(when).every(isValid)) return 'each condition needs a lookup and one of is, not and filled.';
}

/** `values` are those that the other field holds. A lone checkbox also holds `true` or `false`, by `ticked`. */
export function meets(condition: FieldCondition, values: readonly string[], ticked?: boolean): boolean {
  if ('filled' in condition) return (ticked ?? values.some((value) => value.trim())) === !!condition.filled;
  const held = [...(values.length ? values : ['']), ...(ticked === undefined ? [] : [String(ticked)])];
  const wanted = ['is' in condition ? condition.is : condition.not].flat();
  return wanted.some((value) => held.includes(String(value ?? ''))) === 'is' in condition;
}
