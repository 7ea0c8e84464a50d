import { PIPIT_FIELDS } from '../../ui/field/pipit-field.js';
import { isControl } from '../../ui/field/restriction.js';

export const GUARDED_EVENTS = [
  'pointerdown',
  'mousedown',
  'touchstart',
  'click',
  'dblclick',
  'keydown',
  'keypress',
  'beforeinput',
  'paste',
  'cut',
  'drop',
];

/** Buttons that fold a section, and those that the author vouches for. One that opens a picker has `aria-haspopup`. */
export const HARMLESS_BUTTONS =
  '[data-harmless],button[type=button][aria-expanded]:not([aria-haspopup],[role=combobox])';

/** What only shows or leads somewhere, and Pipit's fields, which honour `readonly` themselves. */
const HARMLESS = `a[href],summary,[role=tab],[part=toggle],${HARMLESS_BUTTONS},${PIPIT_FIELDS}`;

/** Controls with a working `readonly`, in which text can still be selected and scrolled. */
const NATIVELY_READ_ONLY =
  'textarea[readonly],input[readonly]:not([type=checkbox],[type=radio],[type=range],[type=file],[type=color])';

const isReading = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  /^(Tab|Escape|F(?!4$)\d+)$/.test(key) || ((ctrlKey || metaKey) && /^[^v]$/i.test(key));

/** Stops an event, on its way down through a denied panel, from changing a control there. */
export function guard(event: Event, panel: Element): void {
  const whole = event.composedPath();
  const path = whole.slice(0, whole.indexOf(panel)).filter((node) => node instanceof Element);
  if (path.some((element) => element.matches(HARMLESS)) || isReading(event as KeyboardEvent)) return;
  // Scripted widgets, such as a date picker or a styled select, never hear of it.
  event.stopPropagation();
  const [target] = path;
  if (
    !path.some(isControl) ||
    target!.matches(`${NATIVELY_READ_ONLY},[contenteditable=false],[contenteditable=false] *`)
  )
    return;
  // A finger may still scroll the page from anything but a slider.
  if (event.type !== 'touchstart' || target!.matches('[type=range]')) event.preventDefault();
}
