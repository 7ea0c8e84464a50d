import type { FilterValue, Id, Row } from '../../../core/records.js';
import { isTaken } from '../../../core/source/duplicates.js';
import type { ElementHost, Wording } from '../../../ui/element/host.js';
import type { DataHost } from '../../../ui/element/source-controller.js';
import { restrictionOn } from '../../../ui/field/restriction.js';
import { isPermitted, stateOf, type FormField } from '../form-fields.js';
import type { Fault } from './form-errors.js';

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function messageFor(field: FormField, host: Wording): string | undefined {
  const invalid = field.controls.find((control) => control.willValidate && !control.validity.valid);
  if (invalid) return invalid.validationMessage;
  const values = stateOf(field);
  const { dataset } = field.control;
  if ('required' in dataset && !values.length) return host.text('required');
  if (dataset.type === 'json' && !values.every(isJson)) return host.text('notJson');
}

/** What the browser can tell is wrong. Fields that the user may not change never block a save. */
export function localFaults(host: ElementHost, fields: FormField[]): Fault[] {
  const faults = fields
    .filter(isPermitted)
    .map((field): Partial<Fault> => ({ control: field.control, message: messageFor(field, host) }));
  for (const control of host.renderRoot.querySelectorAll<HTMLElement>('[data-rows]')) {
    const [count, min, max] = [control.dataset.count, control.dataset.min, control.dataset.max].map(Number) as [
      number,
      number,
      number,
    ];
    if (restrictionOn(control)) continue;
    if (count < min) faults.push({ control, message: host.text('tooFewRows', { count: min }) });
    if (count > max) faults.push({ control, message: host.text('tooManyRows', { count: max }) });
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
  const unique = fields.filter(({ path, control }) => 'unique' in control.dataset && (changes[path] ?? '') !== '');
  return (await Promise.all(unique.map(check))).flat();
}
