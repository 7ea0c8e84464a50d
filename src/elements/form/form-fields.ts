import { pathOf } from '../../core/forms/record-edits.js';
import { isBox, isButton, readState } from '../../ui/field/control-state.js';
import { labelOf } from '../../ui/field/native-values.js';
import { asPipitField, PIPIT_FIELDS } from '../../ui/field/pipit-field.js';
import { elementsIn, isControl, restrictionOn } from '../../ui/field/restriction.js';

/** One named value of a form. Checkboxes and radio buttons make one field of several controls. */
export interface FormField {
  path: string;
  controls: HTMLInputElement[];
  /** The first of them. */
  control: HTMLInputElement;
}

/** A wrapping chooser or slug goes by the name of its native control. */
const nameOf = (control: Element): string | null => (asPipitField(control)?.control ?? control).getAttribute('name');

/** The named controls under `root`, generated or the author's own. */
export function fieldsIn(root: Element): FormField[] {
  const byPath = new Map<string, HTMLInputElement[]>();
  for (const element of elementsIn(root)) {
    const name = isControl(element) && !isButton(element) && element.matches(':defined') && nameOf(element);
    if (!name || name === 'csrfmiddlewaretoken' || element.parentElement?.closest(PIPIT_FIELDS)) continue;
    byPath.set(pathOf(name), [...(byPath.get(pathOf(name)) ?? []), element as HTMLInputElement]);
  }
  return [...byPath].map(([path, all]) => {
    // Server-rendered forms put a hidden input of the same name before a checkbox or a multiple select.
    const visible = all.filter(({ type }) => type !== 'hidden');
    const controls = visible.length ? visible : all;
    return { path, controls, control: controls[0]! };
  });
}

export const stateOf = ({ controls }: FormField): string[] => controls.flatMap(readState);

export const isPermitted = ({ control }: FormField): boolean => !restrictionOn(control);

/** The name of a field, or of a set of rows, as the form shows it. */
export function nameForPeople(control: Element): string {
  const inGroup = control.matches('fieldset') || (isBox(control) && control.closest('fieldset.choices'));
  const own = inGroup ? '' : (asPipitField(control)?.label ?? labelOf(control));
  const group = control.closest(inGroup ? 'fieldset' : 'fieldset.repeated')?.querySelector('legend')?.textContent;
  return [group?.replace(/[\s*]+$/, '').trim(), own].filter(Boolean).join(', ');
}
