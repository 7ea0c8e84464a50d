import { deepEqual } from '../../../core/deep-equal.js';
import { formatNumber } from '../../../core/forms/values/number-text.js';
import { isNumeric } from '../../../core/forms/values/value-types.js';
import { Unreadable } from '../../../core/forms/values/value-type.js';
import { valueAt, type FilterValue, type Id, type Row } from '../../../core/records.js';
import { isTaken } from '../../../core/source/duplicates.js';
import type { ElementHost, Wording } from '../../../ui/element/host.js';
import type { DataHost } from '../../../ui/element/source-controller.js';
import type { SourceSettings } from '../../../ui/element/source-settings.js';
import { asPipitField } from '../../../ui/field/pipit-field.js';
import { isConcealed, restrictionOn } from '../../../ui/field/restriction.js';
import { fileProblem } from '../controls/file-problem.js';
import { lengthProblem } from '../controls/long-text.js';
import { parentChoosers, treeChooserOf } from '../controls/parent-choosers.js';
import type { FormDraft } from '../form-draft.js';
import { isPermitted, rowListsIn, stateOf, type FormField } from '../form-fields.js';
import type { Fault } from './form-errors.js';

/** The browser does not check the bounds of a number that is typed as text. */
function boundsMessage({ min, max }: HTMLInputElement, value: unknown, host: Wording): string | undefined {
  const limitOf = (bound: string): Row => ({ limit: formatNumber(bound, host.language) });
  if (value == null) return;
  if (min && Number(value) < +min) return host.text('tooSmall', limitOf(min));
  if (max && Number(value) > +max) return host.text('tooLarge', limitOf(max));
}

function typingMessage(field: FormField, draft: FormDraft, host: Wording): string | undefined {
  const value = draft.fieldValue(field);
  if (field.control.type === 'file') return fileProblem(field.control, host);
  try {
    const read = value.read();
    if (read === null && field.control.required) return host.text('required');
    return isNumeric(value.type) ? boundsMessage(field.control, read, host) : undefined;
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return host.text(error.reason, error.values);
  }
}

/** A stored value that breaks today's rules does not stop another field from being saved, unless it is missing. */
function messageFor(field: FormField, isEdited: boolean, draft: FormDraft, host: Wording): string | undefined {
  const { control, controls } = field;
  // A lock takes a control out of validation, but what was typed into it before it was hidden may still be wrong.
  const isChecked = (one: HTMLInputElement): boolean =>
    one.willValidate || (isEdited && isConcealed(one) && !!one.validity);
  const fails = (one: HTMLInputElement): boolean => {
    const { valid, valueMissing, badInput, customError, tooLong, patternMismatch, typeMismatch } = one.validity;
    if (tooLong && !asPipitField(one) && !(patternMismatch || typeMismatch || customError)) return false;
    return !valid && (isEdited || valueMissing || badInput || customError || !!asPipitField(one));
  };
  const overrun = isEdited && controls.map((one) => !one.disabled && lengthProblem(one, host)).find(Boolean);
  if (overrun) return overrun;
  const invalid = controls.find((one) => isChecked(one) && fails(one));
  if (invalid) return invalid.validationMessage || host.text('notSaved');
  if ('required' in control.dataset && control.type !== 'file' && !stateOf(field).length) return host.text('required');
  return isEdited && !control.disabled ? typingMessage(field, draft, host) : undefined;
}

/** What the browser can tell is wrong. Fields that the user may not change are not looked at. */
export function localFaults(host: ElementHost, draft: FormDraft): Fault[] {
  const now = draft.read();
  const faults = draft.fields.filter(isPermitted).map((field): Partial<Fault> => {
    const { path, control } = field;
    const isEdited = !deepEqual(valueAt(now, path), valueAt(draft.saved, path));
    return { path, control, message: messageFor(field, isEdited, draft, host) };
  });
  for (const [path, control] of rowListsIn(host.renderRoot)) {
    const [count, min, max] = [Number(control.dataset.count), Number(control.dataset.min), Number(control.dataset.max)];
    if (restrictionOn(control)) continue;
    if (count < min) faults.push({ path, control, message: host.text('tooFewRows', { count: min }) });
    if (count > max) faults.push({ path, control, message: host.text('tooManyRows', { count: max }) });
  }
  return faults.filter((fault): fault is Fault => !!fault.message);
}

/** Changed `unique` fields whose value another record of the site has. A check that fails leaves it to the server. */
export async function duplicateFaults(
  host: DataHost,
  fields: FormField[],
  changes: Row,
  except?: Id,
): Promise<Fault[]> {
  const check = async ({ path, control }: FormField): Promise<Fault[]> => {
    const taken = await isTaken(host.data.source!, path, changes[path] as FilterValue, { except }).catch(() => false);
    return taken ? [{ control, message: host.text('duplicate') }] : [];
  };
  const unique = fields.filter(
    ({ path, control }) => 'unique' in control.dataset && !isConcealed(control) && (changes[path] ?? '') !== '',
  );
  return (await Promise.all(unique.map(check))).flat();
}

/** A new parent that is the record itself, or under it. The tree may have changed since the pick was made. */
export async function loopFaults(
  host: DataHost & SourceSettings,
  fields: FormField[],
  changes: Row,
  id?: Id,
): Promise<Fault[]> {
  const check = async (field: FormField): Promise<Fault[]> => {
    const [{ control, path }, [parent]] = [field, stateOf(field)];
    if (id === undefined || parent === undefined || valueAt(changes, path) == null) return [];
    try {
      const { lineageOf } = await import('../../../core/trees/lineage.js');
      const lineage = await lineageOf(host.data.source!, treeChooserOf(field).tree!, parent);
      return lineage.includes(String(id)) ? [{ control, message: host.text('underItself') }] : [];
    } catch (error) {
      return [{ control, message: host.explain(error) }];
    }
  };
  return (await Promise.all(parentChoosers(host, fields).map(check))).flat();
}
