import type { ReactiveController, ReactiveElement } from 'lit';
import { parentOf } from '../element/ancestors.js';
import type { HostLook, Readings } from '../element/host-look.js';
import { isBoxed, lookOf, rulesFor, type ControlLook } from './control-look.js';
import { elementsAfter, isHidden, release, show, showingOf, slotMessages, watchMessages } from './host-messages.js';
import { PIPIT_FIELDS } from './pipit-field.js';
import { isJudged, stateOf, withStandIn, type StatefulField } from './stand-in.js';

const TEXT_INPUTS =
  'input:is(:not([type]),[type=text],[type=email],[type=url],[type=tel],[type=number],[type=password])';
/** How many of the nearest controls are tried, since some belong to other widgets and have no box. */
const MOST_NEIGHBOURS = 6;
/** Up to this many elements are read one by one. Beyond it, fields with the same classes around them share a reading. */
const FEW = 40;

interface Reading {
  rules: string;
  /** For each element after the field, how to show it if only the wrapping keeps it hidden. */
  messages: (string[] | undefined)[];
}

const nameOf = ({ localName, className }: Element): string => `${localName}.${className}`;

/** The tags and classes around a field, and the text colour there, which tells of a theme that an attribute sets. */
function surroundingsOf(field: Element): string {
  const around = [getComputedStyle(field).color];
  for (let box = field.parentElement; box; box = box.parentElement) around.push(nameOf(box));
  return around.join();
}

/** The page's own controls, the nearest first, and text boxes before selects. */
function* controlsNear(field: Element): Generator<HTMLElement> {
  const seen = new Set<Element>();
  for (let scope = parentOf(field); scope; scope = parentOf(scope)) {
    if (scope instanceof ShadowRoot && scope.host.localName.startsWith('pipit-')) continue;
    for (const selector of [TEXT_INPUTS, 'select']) {
      const found = [...(scope as ParentNode).querySelectorAll<HTMLElement>(selector)];
      const own = found.filter((one) => !seen.has(one) && !one.closest(PIPIT_FIELDS));
      const before = own.filter((one) => field.compareDocumentPosition(one) & Node.DOCUMENT_POSITION_PRECEDING);
      for (const control of new Set([...before.reverse(), ...own])) {
        if (seen.add(control).size > MOST_NEIGHBOURS) return;
        yield control;
      }
    }
  }
}

/** Makes a field look like the control that it wraps or, failing that, like the controls beside it. */
export class FieldLook implements ReactiveController {
  readonly #field: StatefulField & ReactiveElement;
  readonly #look: HostLook;
  #state?: string;
  #messageWatch?: MutationObserver;

  constructor(field: StatefulField & ReactiveElement, look: HostLook) {
    this.#field = field;
    (this.#look = look).readMore = (readings, isShown) => this.#rules(readings, isShown);
  }

  hostUpdate(): void {
    slotMessages(this.#field);
    if (this.#field.hasUpdated && this.#state !== stateOf(this.#field)) this.#look.refresh();
  }

  hostDisconnected(): void {
    this.#messageWatch?.disconnect();
  }

  #rules(readings: Readings, isShown: boolean): string {
    const field = this.#field;
    const { control } = field;
    this.#state = stateOf(field);
    const after = control ? elementsAfter(field) : [];
    this.#messageWatch?.disconnect();
    after.forEach(release);
    const read = (): Reading => this.#read(after, readings);
    // A field that is not in the flat tree has no styles at all, and nothing to share.
    if (!isShown && !getComputedStyle(field).color) return '';
    const kind = (): string => [this.#state, isShown, after.map(nameOf), surroundingsOf(field)].join();
    const { rules, messages } = readings.count > FEW ? readings.once(kind(), read) : read();
    messages.forEach((values, at) => values && show(after[at]!, values));
    if (messages.some(Boolean) || (control && isJudged(control)))
      this.#messageWatch = watchMessages(field, this.#look.refresh);
    return rules;
  }

  #read(after: HTMLElement[], readings: Readings): Reading {
    const field = this.#field;
    const { control, shadowRoot } = field;
    const hidden = after.map(isHidden);
    let messages: Reading['messages'] = [];
    const own =
      control &&
      withStandIn(field, control, field, (standIn) => {
        messages = after.map((one, at) => (hidden[at] && !isHidden(one) ? showingOf(one) : undefined));
        return control.type === 'hidden' ? undefined : lookOf(standIn, shadowRoot!, readings);
      });
    const borrowed = own?.boxed ? undefined : this.#borrow(readings);
    const look = borrowed?.boxed ? borrowed : (own ?? borrowed);
    return { rules: look ? rulesFor(look, look !== own) : '', messages };
  }

  /** How a text box would look in the field's place. */
  #borrow(readings: Readings): ControlLook | undefined {
    const field = this.#field;
    const root = field.shadowRoot!;
    const lookAt = (model: HTMLElement, place: Element): ControlLook | undefined =>
      withStandIn(field, model, place, (standIn) => lookOf(standIn, root, readings));
    // One in error may owe its colours to classes that do not say so.
    const inError = (control: Element): number => +(control.ariaInvalid === 'true');
    for (const neighbour of [...controlsNear(field)].sort((a, b) => inError(a) - inError(b))) {
      if (!isBoxed(neighbour, root, readings)) continue;
      // Its box may come from a rule on what is around it, which the field is outside.
      for (const place of [field, neighbour]) {
        const look = lookAt(neighbour, place);
        if (look?.boxed) return look;
      }
    }
    return lookAt(Object.assign(document.createElement('input'), { type: 'text' }), field);
  }
}
