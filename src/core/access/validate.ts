import { isObject, type Row } from '../records.js';

/** A rule, context or target that cannot be trusted. It denies the whole decision, under `not` too. */
export class Malformed extends Error {}

export function malformed(message: string): never {
  throw new Malformed(message);
}

/** A test of a value, with the words for what it expects. */
type Shape = [test: (value: unknown) => boolean, expected: string];

const MAX_DEPTH = 32;

const isText = (value: unknown): value is string => typeof value === 'string' && /[^\s,]/.test(value);
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const isId = (value: unknown): boolean => isText(value) || Number.isFinite(value);
const mapOf = (test: Shape[0]) => (value: unknown) => isObject(value) && Object.values(value).every(test);

const text: Shape = [isText, 'a name'];
const flag: Shape = [(value) => typeof value === 'boolean', 'true or false'];
const id: Shape = [isId, 'an id'];
const reference: Shape = [(value) => isId(isObject(value) ? value.id : value), 'an id'];
const object: Shape = [isObject, 'an object'];
const texts: Shape = [isTexts, 'a list of names'];
const names: Shape = [(value) => isText(value) || (isTexts(value) && !!value.length), 'one or more names'];
const textsByKey: Shape = [mapOf(isTexts), 'an object of lists of names'];
const flags: Shape = [mapOf(flag[0]), 'an object of true or false'];
const rules: Shape = [(value) => Array.isArray(value) && !!value.length, 'a list of one or more rules'];

const RULE: Record<string, Shape> = {
  permission: names,
  groups: names,
  superuser: flag,
  feature: text,
  action: text,
  stage: [(value) => value === 'create' || value === 'edit', '"create" or "edit"'],
  all: rules,
  any: rules,
  not: object,
};
const CONTEXT = { user: object, site: id, sites: [Array.isArray, 'a list'] as Shape, features: flags };
const USER = { id, superuser: flag, superadmin: flag, groups: texts, permissions: texts, sites: textsByKey };
const SITE = { id, aliases: texts, groups: textsByKey, features: flags };
const TARGET = {
  id: [(value) => value === '' || isId(value), 'an id'] as Shape,
  owner: reference,
  members: [mapOf((value) => isText(value) || isTexts(value)), 'an object of roles by user id'] as Shape,
  grants: textsByKey,
};

/** Whether two keys differ only by case and one added, dropped, changed or swapped letter. */
function nearMiss(given: string, known: string): boolean {
  const key = given.toLowerCase();
  let at = 0;
  while (at < known.length && key[at] === known[at]) at++;
  const [a, b] = [key.slice(at), known.slice(at)];
  return a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || a[1]! + a[0]! + a.slice(2) === b;
}

/** Data may carry keys of its own, such as a user's name. One that nearly spells a missing key is a mistake. */
function checkData(value: unknown, shapes: Record<string, Shape>, path: string, spelling = true): Row {
  if (!isObject(value)) malformed(`${path} must be an object.`);
  for (const [key, [test, expected]] of Object.entries(shapes)) {
    if (value[key] != null && !test(value[key])) malformed(`${path}.${key} must be ${expected}.`);
    const typo =
      spelling &&
      key !== 'id' &&
      !(key in value) &&
      Object.keys(value).find((own) => !(own in shapes) && nearMiss(own, key));
    if (typo) malformed(`${path} has the key "${typo}". Is "${key}" meant?`);
  }
  return value;
}

export function checkContext(context: unknown): void {
  const { user, sites } = checkData(context, CONTEXT, 'context');
  if (user) checkData(user, USER, 'context.user');
  (sites as unknown[] | undefined)?.forEach((site, index) => {
    if (checkData(site, SITE, `context.sites[${index}]`).id == null) malformed(`context.sites[${index}] has no id.`);
  });
}

/** A target is often a whole record, whose other fields may be called anything. */
export const checkTarget = (target: unknown): Row => checkData(target, TARGET, 'target', false);

export function checkRule(rule: unknown, path = 'rule', depth = 0): void {
  if (!isObject(rule)) malformed(`${path} must be an object.`);
  if (depth > MAX_DEPTH) malformed(`The rule is nested more than ${MAX_DEPTH} levels deep.`);
  if (depth && !Object.keys(rule).length) malformed(`${path} is empty.`);
  for (const [key, value] of Object.entries(rule)) {
    if (!Object.hasOwn(RULE, key))
      malformed(`${path} has the unknown key "${key}". Use: ${Object.keys(RULE).join(', ')}.`);
    const [test, expected] = RULE[key]!;
    if (!test(value)) malformed(`${path}.${key} must be ${expected}.`);
    if (key === 'not') checkRule(value, `${path}.not`, depth + 1);
    if (key === 'all' || key === 'any') {
      for (const [index, part] of (value as unknown[]).entries())
        checkRule(part, `${path}.${key}[${index}]`, depth + 1);
    }
  }
}
