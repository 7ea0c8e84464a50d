import { isButton } from '../../ui/field/control-state.js';
import { PIPIT_FIELDS } from '../../ui/field/pipit-field.js';
import { elementsIn, isConcealed, isControl, restrictionOn } from '../../ui/field/restriction.js';
import { HARMLESS_BUTTONS } from './event-guard.js';
import { hold } from './held-values.js';

/** Attribute values by name; `null` for an attribute that is absent. */
type Attributes = Record<string, string | null>;

/** Holds the author's own attributes while a control is locked. It is an attribute so that it survives cloning. */
const SAVED = 'data-pipit-unlocked';

const LOCK_ATTRIBUTES = ['disabled', 'readonly', 'required', 'contenteditable', 'aria-readonly', 'aria-disabled'];

/**
 * To keep a value, its control stays enabled, so that the form and any script that reads it submit it as ever.
 * `readonly` bars it from validation, and the panel stops the events that would change it.
 */
function lockFor(control: Element, omit: boolean): Attributes {
  if (isButton(control) && control.matches(HARMLESS_BUTTONS)) return {};
  if (control.hasAttribute('contenteditable')) return { contenteditable: 'false' };
  if (control.matches(PIPIT_FIELDS))
    return omit && !control.querySelector('input,select') ? { readonly: '', disabled: '' } : { readonly: '' };
  if (omit || isButton(control)) return { disabled: '' };
  if (control.matches('input[type=hidden]')) return {};
  const lock = { readonly: '', required: null };
  if (control.matches('select,input:is([type=checkbox],[type=range])')) return { ...lock, 'aria-readonly': 'true' };
  return control.matches('input:is([type=radio],[type=file],[type=color])')
    ? { ...lock, 'aria-disabled': 'true' }
    : lock;
}

function savedOn(control: Element): Attributes {
  try {
    return JSON.parse(control.getAttribute(SAVED)!) ?? {};
  } catch {
    return {};
  }
}

function setAttribute(control: Element, name: string, value: string | null): void {
  if (value === null) control.removeAttribute(name);
  else if (control.getAttribute(name) !== value) control.setAttribute(name, value);
}

/** Locks a control as its panels demand, or gives it back as its author left it. */
function relock(control: Element): void {
  const restriction = restrictionOn(control);
  // A chooser or slug has no value to hold until its code has loaded.
  if (restriction && control.matches(PIPIT_FIELDS) && !customElements.get(control.localName)) {
    customElements
      .whenDefined(control.localName)
      .then(() => relockAll([...noteChanges(observer!.takeRecords()), control]));
  }
  hold(control, !!restriction && !restriction.provisional && !restriction.current);
  // A field that a condition hides is locked too, so that it cannot fail validation out of sight.
  const lock = restriction || isConcealed(control) ? lockFor(control, !!restriction?.omit) : {};
  const before = savedOn(control);
  const saved: Attributes = {};
  for (const name of LOCK_ATTRIBUTES) {
    const authors = name in before ? before[name]! : control.getAttribute(name);
    if (name in lock) saved[name] = authors;
    setAttribute(control, name, name in lock ? lock[name]! : authors);
  }
  setAttribute(control, SAVED, Object.keys(saved).length ? JSON.stringify(saved) : null);
}

function noteChanges(records: MutationRecord[]): Set<Element> {
  const touched = new Set<Element>();
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    const control = target as Element;
    if (attributeName) {
      const saved = savedOn(control);
      // The page has changed an attribute under the lock: that is how it wants the control once unlocked.
      if (attributeName in saved)
        setAttribute(
          control,
          SAVED,
          JSON.stringify({ ...saved, [attributeName]: control.getAttribute(attributeName) }),
        );
      touched.add(control);
    }
    for (const node of [...addedNodes, ...removedNodes]) {
      if (node instanceof Element) for (const element of [node, ...elementsIn(node)]) touched.add(element);
    }
  }
  return touched;
}

function relockAll(elements: Iterable<Element>): void {
  for (const element of elements) if (isControl(element) || element.hasAttribute(SAVED)) relock(element);
  observer!.takeRecords();
}

/** One observer serves every panel, so that the locks' own changes can be told from the page's. */
let observer: MutationObserver | undefined;

/** Brings every control in a panel into line, and from then on any that is added or changed. */
export function lockControls(panel: Element): void {
  observer ??= new MutationObserver((records) => relockAll(noteChanges(records)));
  const touched = noteChanges(observer.takeRecords());
  observer.observe(panel, { subtree: true, childList: true, attributeFilter: [...LOCK_ATTRIBUTES, SAVED] });
  relockAll([...touched, ...elementsIn(panel)]);
}
