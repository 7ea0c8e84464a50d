import type { Link } from '../../core/forms/fields-view.js';
import { pathOf } from '../../core/forms/record-edits.js';
import { isBox, isButton, readState } from '../../ui/field/control-state.js';
import { labelOf } from '../../ui/field/native-values.js';
import { asPipitField, PIPIT_FIELDS } from '../../ui/field/pipit-field.js';
import { elementsIn, isControl, panelAround, restrictionOn } from '../../ui/field/restriction.js';
import { chosenFiles, isRemoved } from './controls/file-inputs.js';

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

/** Everything that a user can change in a field, to tell whether they have. */
export function snapshotOf(field: FormField): string {
  const { control } = field;
  const files =
    control.type === 'file' && chosenFiles(control).map(({ name, size, lastModified }) => [name, size, lastModified]);
  return JSON.stringify([stateOf(field), control.indeterminate, files, isRemoved(control)]);
}

export const isGenerated = (control: Element): boolean => !!control.closest('[data-generated]');

/** Puts a message or note after a field, in generated markup or the author's own. */
export function placeAfter(control: Element, note: Element): void {
  const generated = control.closest('[data-generated]');
  if (generated) generated.append(note);
  else (control.closest('label') ?? control).after(note);
}

/** Adds a note to a control's description, or takes it away. */
export function describeBy(control: Element, noteId: string, described: boolean): void {
  const ids = control.getAttribute('aria-describedby')?.split(' ') ?? [];
  if (ids.includes(noteId) === described) return;
  const next = described ? [noteId, ...ids] : ids.filter((id) => id !== noteId);
  if (next.length) control.setAttribute('aria-describedby', next.join(' '));
  else control.removeAttribute('aria-describedby');
}

/** The repeatable lists of rows under `root`, by path. */
export const rowListsIn = (root: ParentNode): Map<string, HTMLElement> =>
  new Map([...root.querySelectorAll<HTMLElement>('[data-rows]')].map((list) => [list.dataset.rows!, list]));

export const isChooser = (control: Element): boolean => control.localName === 'pipit-chooser';

/** Which choosers are filtered by which other fields. A field in a list of rows stands for the whole list. */
export function linksAmong(fields: readonly FormField[]): Link[] {
  const wholeOf = ({ path }: FormField): string => path.replace(/\.\d+(\..*)?$/, '');
  return fields
    .filter(({ control }) => isChooser(control))
    .flatMap((field) => {
      const watched = (field.control as { watchedControls?(): Element[] | undefined }).watchedControls?.() ?? [];
      const linked = fields.filter(({ controls }) => controls.some((one) => watched.some((it) => one.contains(it))));
      return linked.map((other): Link => [wholeOf(field), wholeOf(other)]).filter(([from, to]) => from !== to);
    });
}

export const isPermitted = ({ control }: FormField): boolean => !restrictionOn(control);

/** The name of a field, or of a set of rows, as the form shows it. */
export function nameForPeople(control: Element): string {
  const inGroup = control.matches('fieldset') || (isBox(control) && control.closest('fieldset.choices'));
  const own = inGroup ? '' : (asPipitField(control)?.label ?? labelOf(control));
  const group = control.closest(inGroup ? 'fieldset' : 'fieldset.repeated')?.querySelector('legend')?.textContent;
  return [group?.replace(/[\s*]+$/, '').trim(), own].filter(Boolean).join(', ');
}

/** Whether a name that holds one value is used under different conditions, so that there is no telling which control has it. */
export function isInSeveralBranches({ control, controls }: FormField): boolean {
  const conditionOf = (one: Element): unknown => {
    let panel = panelAround(one);
    while (panel && !('when' in panel && panel.when)) panel = panelAround(panel);
    return one.getAttribute('data-when') ?? panel;
  };
  if (controls.length < 2 || control.name.endsWith('[]') || isBox(control)) return false;
  return controls.some((one) => conditionOf(one) !== conditionOf(control));
}
