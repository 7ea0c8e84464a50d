import type { FieldLookup } from '../../core/source/field-spec.js';
import { parentOf } from '../element/ancestors.js';
import type { Wording } from '../element/host.js';
import { readValues } from './native-values.js';
import { asPipitField, PIPIT_FIELDS } from './pipit-field.js';
import { wrappedBy } from './wrapped-control.js';

/** A way to find another field: a selector, an id, a pattern on the element's own id, or a name. */
export type Lookup = string | (FieldLookup & Blank);

type Blank = {
  /** The value that means nothing in that field, such as WTForms' `__None`. */
  blank?: string;
};

/** An element from which fields are looked for. */
export interface LookupHost extends Element, Wording {
  /** The control inside it whose name says which row it is in. */
  readonly control?: Element | null;
}

type Search = (scope: ParentNode, selector: string) => Element[];

const FIELDS = 'pipit-chooser,pipit-slug,input,select,textarea';

const nearby: Search = (scope, selector) => [...scope.querySelectorAll(selector)];

/** Looks inside the open shadow roots of the page's own components too. */
const deep: Search = (scope, selector) =>
  nearby(scope, '*').flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot && !element.localName.startsWith('pipit-') ? deep(element.shadowRoot, selector) : []),
  ]);

/** `talks-0-city`, `talks[0][city]` and `talks.0.city` have the same steps. */
const stepsOf = (name?: string | null): string[] => name?.match(/[^-.[\]]+/g) ?? [];

/** The selector of the fields that a lookup may mean. It is empty if a pattern does not match the element's own id. */
function selectorFor(lookup: Record<string, string | undefined>, ownIds: string[]): string {
  const { selector, id, match, append = '', name } = lookup;
  const byId = (one: string): string => `[id="${CSS.escape(one)}"]`;
  if (name) return `[name*="${CSS.escape(name)}"]`;
  if (id) return byId(id);
  if (match) {
    const ids = ownIds.flatMap((own) => new RegExp(match).exec(own)?.[0].concat(append) ?? []);
    return ids.map(byId).join();
  }
  if (selector === undefined) throw new Error('a lookup needs selector, id, match or name.');
  return selector;
}

/** Finds the field that a lookup names, nearest first. It throws if the lookup itself is not valid. */
function findField(from: Element, own: Element, lookup: Lookup): Element | undefined {
  const terms: Record<string, string | undefined> = typeof lookup === 'string' ? { selector: lookup } : lookup;
  const { name } = terms;
  const css = selectorFor(terms, [from.id, own.id]);
  for (const search of css ? [nearby, deep] : []) {
    for (let scope = parentOf(from); scope; scope = parentOf(scope)) {
      const found = search(scope as ParentNode, css).filter((field) => !from.contains(field));
      const field = name ? nearestNamed(found, name, own) : found[0];
      if (field) return field;
    }
  }
}

/** Picks the field in the element's own row, or else in the closest row around it; never one in a row beside it. */
function nearestNamed(found: Element[], name: string, own: Element): Element | undefined {
  const ownName = own.getAttribute('name');
  const [wanted, ownSteps] = [stepsOf(name), stepsOf(ownName)];
  const { form } = own as HTMLInputElement;
  let best: Element | undefined;
  let bestDepth = -1;
  for (const field of found) {
    const steps = stepsOf(field.getAttribute('name'));
    const row = steps.slice(0, -wanted.length);
    if (`${steps.slice(row.length)}` !== `${wanted}` || (ownName && row.some((step, at) => step !== ownSteps[at])))
      continue;
    if (!('value' in field || field.matches(FIELDS)) || (form && ((field as HTMLInputElement).form ?? form) !== form))
      continue;
    // Rows that repeat the same names are told apart by their markup: another row has its own copy of this element.
    let branch = field;
    while (branch.parentElement?.contains(own) === false) branch = branch.parentElement;
    if (ownName && own.getRootNode().contains(branch) && branch.querySelector(`[name="${CSS.escape(ownName)}"]`))
      continue;
    const before = own.compareDocumentPosition(field) & Node.DOCUMENT_POSITION_PRECEDING;
    if (row.length > bestDepth || (row.length === bestDepth && before)) [best, bestDepth] = [field, row.length];
  }
  return best;
}

/** The control behind what a lookup found, which may be a wrapper such as a list of radio buttons. */
export function controlIn(field: Element): HTMLInputElement {
  if (field.matches('input,select,textarea') || asPipitField(field)) return field as HTMLInputElement;
  const first = field.querySelector(FIELDS);
  return (first?.matches('input:not([name])') ? wrappedBy(field) : (first ?? field)) as HTMLInputElement;
}

/** The checkboxes or radio buttons that share a control's name, with any hidden input that stands in for them. */
export function groupOf(control: HTMLInputElement): HTMLInputElement[] {
  if (!/checkbox|radio|hidden/.test(control.type)) return [];
  const named = control.name
    ? nearby(control.getRootNode() as ParentNode, `input[name="${CSS.escape(control.name)}"]`)
    : [control];
  const group = (named as HTMLInputElement[]).filter(({ form }) => form === control.form);
  return group.some(({ type }) => type !== 'hidden') ? group : [];
}

/** The inputs that hold one list between them, such as hidden ones named `tags[]`. Another row's are not among them. */
function listAround(control: HTMLInputElement, from: Element): HTMLInputElement[] {
  const { name, type, form } = control;
  if (control.localName !== 'input' || !name || !(type === 'hidden' || name.endsWith('[]'))) return [];
  let scope = control.parentNode!;
  while (scope.parentNode && !scope.contains(from)) scope = scope.parentNode;
  const named = (wanted: string): Element[] => nearby(scope, `[name="${CSS.escape(wanted)}"]`);
  const ownName = ((from as LookupHost).control ?? from).getAttribute('name');
  // Rows with no markup around them show themselves by repeating the element that looks.
  if (ownName && named(ownName).filter((one) => one.closest(from.localName)).length > 1) return [];
  return (named(name) as HTMLInputElement[]).filter((one) => one.type === type && one.form === form);
}

/** What a form would submit for a field, as seen `from` an element. Being disabled makes no difference, since that would widen a filter. */
function submittedBy(field: Element, from?: Element): string[] {
  const control = controlIn(field);
  const group = groupOf(control);
  if (group.length) {
    const ticked = group.filter(({ checked }) => checked);
    return (ticked.length ? ticked : group.filter(({ type }) => type === 'hidden')).flatMap(readValues);
  }
  if (control.localName === 'select') return readValues(control);
  const list = from ? listAround(control, from) : [];
  if (list.length) return [...new Set(list.flatMap(readValues))];
  const value =
    asPipitField(control)?.held ??
    control.value ??
    control.getAttribute('value') ??
    (control.isContentEditable ? control.textContent : []);
  return [value].flat().map(String).filter(Boolean);
}

/** The values of the field that a lookup found. Its blank is none, whether the lookup names that or a chooser around it does. */
export function valuesOf(field: Element, from?: Element, lookup?: Lookup): string[] {
  const blank = (lookup as Blank | undefined)?.blank ?? field.closest(PIPIT_FIELDS)?.getAttribute('blank-value');
  return submittedBy(field, from).filter((value) => value !== `${blank ?? ''}`);
}

/** Every element that `valuesOf` reads for a field. */
export function controlsOf(field: Element, from: Element): Element[] {
  const control = controlIn(field);
  const wrapped = control.matches(PIPIT_FIELDS) ? control.querySelectorAll('select,input') : [];
  return [...new Set([control, ...wrapped, ...groupOf(control), ...listAround(control, from)])];
}

/** Finds fields for one element and remembers them while they stay on the page, since they are read often. */
export class FieldFinder {
  readonly #host: Wording;
  readonly #from: Element & Pick<LookupHost, 'control'>;
  readonly #attribute: string;
  readonly #found = new Map<Lookup, Element | undefined>();

  /** The search starts from the host, or else from a plain control that the host looks after. */
  constructor(host: LookupHost, attribute: string, from: Element = host) {
    this.#host = host;
    this.#from = from;
    this.#attribute = attribute;
  }

  forget(): void {
    this.#found.clear();
  }

  /** Throws an error for people to read if the lookup is not valid or finds nothing. */
  find(lookup: Lookup): Element {
    const field = this.search(lookup);
    if (field) return field;
    throw new Error(this.#host.text('fieldNotFound', { attribute: this.#attribute, lookup: JSON.stringify(lookup) }));
  }

  /** The same for a field that need not be there. */
  search(lookup: Lookup): Element | undefined {
    const [host, attribute] = [this.#host, this.#attribute];
    let field = this.#found.get(lookup);
    try {
      if (!field?.isConnected)
        this.#found.set(lookup, (field = findField(this.#from, this.#from.control ?? this.#from, lookup)));
    } catch (cause) {
      throw new Error(host.text('badAttribute', { attribute, cause: (cause as Error).message }), { cause });
    }
    return field;
  }
}
