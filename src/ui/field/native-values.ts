export type NativeControl = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export const isSelect = (control: Element): control is HTMLSelectElement => control.localName === 'select';

/** The values that a select or a text control holds. An empty one is no value. */
export const readValues = (control: NativeControl): string[] =>
  (control.type === 'select-multiple' ? [...control.querySelectorAll<HTMLOptionElement>(':checked')] : [control])
    .map(({ value }) => value)
    .filter(Boolean);

/** Sets a control's values without events. A select gains the options that it lacks, and submits them in this order. */
export function writeValues(
  control: NativeControl,
  values: readonly string[],
  titleOf?: (value: string) => string | undefined,
): void {
  if (!isSelect(control)) {
    // Through the prototype, since React ignores the events that follow a value set on the element itself.
    // What the user is typing is left alone, so as not to disturb a composition.
    if (control.value !== `${values}`) Reflect.set(Object.getPrototypeOf(control), 'value', `${values}`, control);
    return;
  }
  const options = new Map([...control.options].map((option) => [option.value, option]));
  control.selectedIndex = -1;
  let previous: HTMLOptionElement | undefined;
  for (const value of control.multiple ? values : [values[0] ?? '']) {
    const option = options.get(value) ?? control.appendChild(new Option(titleOf?.(value) ?? value, value));
    if (previous && option.index < previous.index) previous.after(option);
    (previous = option).selected = true;
  }
}

/** The values that a control's markup gives it. */
export function defaultsOf(control: NativeControl): string[] {
  if (!isSelect(control)) return [control.defaultValue].filter(Boolean);
  const marked = [...control.options].filter((option) => option.defaultSelected);
  return (marked.length || control.multiple ? marked : [...control.options].slice(0, 1)).map(({ value }) => value);
}

/** Writes a control's value into its markup, which is all that a clone or htmx's snapshot of the page keeps. */
export function keepInMarkup(control: NativeControl): void {
  if (isSelect(control)) for (const option of control.options) option.defaultSelected = option.selected;
  else control.defaultValue = control.value;
}

/** The elements whose ids an attribute lists. */
export function namedBy(field: Element, attribute: string): Element[] {
  const ids = field.getAttribute(attribute)?.split(/\s+/) ?? [];
  return ids.flatMap((id) => (field.getRootNode() as Document).getElementById?.(id) ?? []);
}

/** The text of a field's label, without that of any control inside the label. */
export function labelOf(field: Element): string {
  const root = field.getRootNode() as Document;
  const wordsIn = (label: Element | null): string =>
    [...(label?.childNodes ?? [])]
      .map((node) => (node.contains(field) || node.nodeType === 8 ? '' : node.textContent))
      .join('')
      .replace(/[\s:*]+$/, '')
      .trim();
  return (
    field.getAttribute('aria-label') ??
    (namedBy(field, 'aria-labelledby').map(wordsIn).join(' ').trim() ||
      // Not `labels`: each such live list slows every later change to the page, and a hidden input has none.
      wordsIn((field.id && root.querySelector(`label[for="${CSS.escape(field.id)}"]`)) || field.closest('label')))
  );
}
