import type { PropertyDeclarations } from 'lit';
import { listOf, same, type Row } from '../../core/records.js';
import { DataElement } from '../element/data-element.js';
import { FieldLook } from './field-look.js';
import { fieldState, type FieldState } from './field-state.js';
import { amendEntries } from './late-entries.js';
import {
  defaultsOf,
  isSelect,
  keepInMarkup,
  labelOf,
  readValues,
  writeValues,
  type NativeControl,
} from './native-values.js';
import { watchFields, type Watch } from './page-watch.js';
import { wrappedBy } from './wrapped-control.js';

/**
 * Holds a standalone field's value once it differs from the default. As an attribute it survives cloning and page
 * snapshots, as a native control's value does, and a morph that drops it brings back the server's value.
 */
const CURRENT = 'data-current';

const FLAGS = ['required', 'disabled', 'readonly'];

/** Why a value is not valid. */
export type Invalidity = [flags: ValidityStateFlags, message: string];

/**
 * A form control that stands alone as a form-associated element, or wraps a native one, which then holds the value.
 *
 * @attr {string} name - The name under which the value is submitted.
 * @attr {string} value - The default value. The property is the current one.
 * @attr {string} blank-value - The host's own value for nothing, such as WTForms' `__None`.
 * @attr {boolean} required - A value is needed before the form submits.
 * @attr {boolean} disabled - The field cannot be used and is not submitted.
 * @attr {boolean} readonly - The field cannot be changed, but is submitted.
 * @fires input - The user changed the value.
 * @fires change - The user finished changing the value.
 */
export abstract class FieldElement<T = Row> extends DataElement<T> {
  static formAssociated = true;

  // Listed so that values set before the element was defined are kept. Their accessors reflect at once.
  static override properties: PropertyDeclarations = Object.fromEntries(
    ['name', 'value', 'values', 'blankValue', ...FLAGS].map((name) => [name, { attribute: false, noAccessor: true }]),
  );

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'name', 'value', 'values', 'blank-value', CURRENT, ...FLAGS];
  }

  static {
    for (const flag of [...FLAGS, 'readOnly']) {
      Object.defineProperty(this.prototype, flag, {
        get(this: Element) {
          return this.hasAttribute(flag);
        },
        set(this: Element, on: unknown) {
          this.toggleAttribute(flag, !!on);
        },
      });
    }
  }

  declare required: boolean;
  declare disabled: boolean;
  declare readonly: boolean;
  /** The same as `readonly`, under the name that native controls use. */
  declare readOnly: boolean;

  /** @internal Aborts when the element leaves the page. */
  connection = new AbortController();
  readonly #internals = this.attachInternals();
  readonly #observer = new MutationObserver(() => this.#notice(true));
  #known: string[] = [];
  #watch?: Watch;
  #customError = '';
  /** The form has found it invalid, and it has not been valid since. */
  #refused = false;
  /** What the form was last told. */
  #told?: { value: FormData | string | null; state: string };
  /** What a wrapped control's markup said before the first change, for reset to bring back. */
  #original?: { control: NativeControl; values: string[] };
  #disabledControl?: NativeControl;

  constructor() {
    super();
    this.addController(new FieldLook(this, this.hostLook));
    // A label's click lands on the element or on a control in it, and an element's own click does not stop there.
    const onClick = (event: Event): void => {
      const target = event.composedPath()[0] as Element;
      if (target === this || (this.contains(target) && target.matches('input,select'))) this.focus();
    };
    this.addEventListener('click', onClick, true);
    this.addEventListener('invalid', () => this.#setRefused(true), true);
    // The page may have reworded its help or its errors since they were read.
    this.addEventListener('focusin', () => this.requestUpdate());
  }

  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    this.setAttribute('name', name);
  }

  /** The current value. Setting it fires no event. */
  get value(): string {
    return this.held[0] ?? '';
  }
  set value(value: string | number | null | undefined) {
    this.assign(value);
  }

  /** What is submitted while the field is empty. A control that holds it counts as empty. */
  get blankValue(): string {
    return this.getAttribute('blank-value') ?? '';
  }
  set blankValue(blank: string | null | undefined) {
    if (blank == null) this.removeAttribute('blank-value');
    else this.setAttribute('blank-value', blank);
  }

  get form(): HTMLFormElement | null {
    return (this.control ?? this.#internals).form;
  }
  /** Frameworks give the `form` attribute, which is a form's id, to this property. */
  set form(form: HTMLFormElement | string | null | undefined) {
    const id = typeof form === 'string' ? form : form?.getAttribute('id');
    if (id) this.setAttribute('form', id);
    else this.removeAttribute('form');
  }
  get labels(): NodeList {
    return this.#internals.labels;
  }
  get validity(): ValidityState {
    return this.#validator.validity;
  }
  get validationMessage(): string {
    return this.#validator.validationMessage;
  }
  get willValidate(): boolean {
    return this.#validator.willValidate;
  }
  checkValidity(): boolean {
    return this.#validator.checkValidity();
  }
  reportValidity(): boolean {
    return this.#validator.reportValidity();
  }
  setCustomValidity(message: string): void {
    if (message !== this.#customError) this.requestUpdate();
    this.#customError = message;
    this.control?.setCustomValidity(message);
    this.sync();
  }

  override focus(options?: FocusOptions): void {
    this.focusTarget?.focus(options);
  }

  /** @internal The wrapped native control, if any. */
  get control(): NativeControl | null {
    return wrappedBy(this);
  }

  /** @internal */
  get label(): string {
    const { control } = this;
    const label = (control && labelOf(control)) || labelOf(this);
    if (label || this.childElementCount < 2) return label;
    // Another widget may have pointed the control's label at an input of its own.
    return [...this.querySelectorAll('input[id]')].map(labelOf).find(Boolean) ?? '';
  }

  /** @internal Disabled, by its own attribute, its control's or a fieldset's. */
  get inactive(): boolean {
    return this.matches(':disabled') || !!this.control?.matches(':disabled');
  }

  /** @internal The user cannot change the value. */
  get locked(): boolean {
    return this.inactive || this.readonly || !!this.control?.hasAttribute('readonly');
  }

  /** @internal */
  get spokenState(): FieldState {
    return fieldState(this, this.#customError || (this.validate(this.held)?.[1] ?? ''), this.#refused);
  }

  #setRefused(refused: boolean): void {
    this.#refused = refused;
    this.requestUpdate();
  }

  /** @internal Whether the field holds a list. */
  get several(): boolean {
    return false;
  }

  /** @internal The current values. */
  get held(): string[] {
    const { control } = this;
    return control ? this.#valuesFrom(readValues(control)) : this.#valuesFrom(this.listIn(CURRENT) ?? this.defaults);
  }

  /** @internal The values that the page's markup gives it, as opposed to what has been written into that since. */
  get defaults(): string[] {
    const { control } = this;
    if (!control) return this.#valuesFrom(this.listIn('values') ?? listOf(this.getAttribute('value')));
    return this.#valuesFrom(this.#original?.control === control ? this.#original.values : defaultsOf(control));
  }

  #valuesFrom(texts: string[]): string[] {
    const { control, several, blankValue } = this;
    const values = several && control && !isSelect(control) ? texts.flatMap((text) => text.split(/\s*,\s*/)) : texts;
    return [...new Set(values)].filter((value) => value && value !== blankValue).slice(0, several ? undefined : 1);
  }

  /** @internal The JSON array in an attribute, if it holds one. */
  listIn(attribute: string): string[] | undefined {
    if (!this.hasAttribute(attribute)) return;
    try {
      // Numbers are quoted first, so that a long id keeps its digits.
      const text = this.getAttribute(attribute)!.replace(/"(?:[^"\\]|\\.)*"|(-?[\d.]+)/g, (token, number) =>
        number ? `"${token}"` : token,
      );
      return (JSON.parse(text) as unknown[]).map((value) => String(value ?? ''));
    } catch {
      return undefined;
    }
  }

  /** @internal The element that takes focus and shows validation messages. */
  abstract get focusTarget(): HTMLElement | null;

  /** @internal */
  abstract validate(values: string[]): Invalidity | undefined;

  /** @internal Called when something other than the user sets the value. */
  abstract valueWasSet(byReset?: boolean): void;

  /** @internal The text of an option that a wrapped select gains. */
  optionTitle?(value: string): string | undefined;

  /** @internal Sets the values from code. A framework that writes back what it has just heard changes nothing. */
  assign(value: unknown): void {
    const values = listOf(value).map(String);
    const filled = values.filter((one) => one && one !== this.blankValue);
    if (!same(filled, this.held)) this.store(values);
  }

  /** @internal Sets the values. With `events`, as the user's doing. */
  store(given: readonly unknown[], events?: string[]): void {
    const values = given.map(String);
    const { control, held: before } = this;
    const entries = this.#entries;
    if (control) {
      if (this.#original?.control !== control) this.#original = { control, values: defaultsOf(control) };
      const isBlank = this.blankValue && !values.some(Boolean) && control.type !== 'select-multiple';
      writeValues(control, isBlank ? [this.blankValue] : values, (value) => this.optionTitle?.(value));
      keepInMarkup(control);
    } else this.setAttribute(CURRENT, JSON.stringify(values));
    this.#known = this.held;
    this.sync();
    if (!events) this.valueWasSet();
    else if (!same(before, this.#known)) {
      const isBeingRead = amendEntries(this.form, (control ?? this).name, entries, this.#entries);
      // Listeners may read the form, which they cannot do in the middle of another reading.
      if (isBeingRead) queueMicrotask(() => this.announceChange(events));
      else this.announceChange(events);
    }
    this.requestUpdate();
  }

  /** What a form submits for it. */
  get #entries(): string[] {
    const { control, held } = this;
    return this.several && control?.localName !== 'input' ? held : [held.join() || this.blankValue];
  }

  /** @internal */
  announceChange(events: string[]): void {
    for (const type of events)
      (this.control ?? this).dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }

  /** @internal What `formStateRestoreCallback` is given after Back. */
  get stateToKeep(): string[] {
    return this.held;
  }

  /** @internal Tells the form of the value and its validity. */
  sync(): void {
    const { control, held, name } = this;
    let value: FormData | string | null = control ? null : (held[0] ?? this.blankValue);
    if (!control && this.several) {
      value = new FormData();
      if (name) for (const one of held) value.append(name, one);
    }
    // Only a changed value is kept for Back, so that an untouched field shows what the server now sends.
    const changed = control ? this.#original : this.hasAttribute(CURRENT);
    const state = changed ? JSON.stringify(this.stateToKeep) : '';
    if (value !== this.#told?.value || state !== this.#told.state) this.#internals.setFormValue(value, state);
    this.#told = { value, state };
    const [flags, message] = this.#customError
      ? [{ customError: true }, this.#customError]
      : (this.validate(held) ?? [{}]);
    this.#refused &&= !!message;
    // Saying it again would have the browser restyle the field and its form.
    if (!message && this.#internals.validity.valid) return;
    const anchor = this.focusTarget;
    this.#internals.setValidity(flags, message, anchor && anchor !== control ? anchor : undefined);
  }

  get #validator(): ElementInternals | NativeControl {
    this.sync();
    const { control } = this;
    return control && control === this.focusTarget ? control : this.#internals;
  }

  /** Picks up a value that changed behind the element's back. */
  #notice(redraw?: boolean): void {
    const { held } = this;
    if (!same(held, this.#known)) {
      this.#known = held;
      // A morph has brought new markup, which is what reset now goes back to.
      if (this.control && same(held, defaultsOf(this.control))) this.#original = undefined;
      this.valueWasSet();
    } else if (!redraw) return;
    this.sync();
    this.requestUpdate();
  }

  /** @internal The only controls whose changes matter to it, if it can tell. */
  watchedControls?(): Element[] | undefined;

  /** @internal Called whenever a field on the page may have changed. */
  pageChanged(event?: Event): void {
    // A wrapped control can belong to another form than the element does.
    if (event?.type === 'reset' && event.target === this.form && this.form !== this.#internals.form) {
      setTimeout(() => event.defaultPrevented || this.formResetCallback());
    }
    if (this.control) this.#notice();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.connection = new AbortController());
    this.#observer.observe(this, { childList: true, subtree: true, attributes: true });
    this.#watch = watchFields(
      this,
      (event) => this.pageChanged(event),
      signal,
      () => this.watchedControls?.(),
    );
    this.#notice(true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.connection.abort();
    this.#observer.disconnect();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (!this.renderRoot) return;
    if (name === 'disabled') this.#passOnDisabled();
    this.sync();
  }

  #passOnDisabled(): void {
    const { control, disabled } = this;
    if (disabled && control && !control.disabled) (this.#disabledControl = control).disabled = true;
    else if (!disabled && this.#disabledControl) {
      this.#disabledControl.disabled = false;
      this.#disabledControl = undefined;
    }
  }

  protected override updated(): void {
    this.#watch?.forget();
    this.#passOnDisabled();
    this.sync();
  }

  /** @internal */
  formResetCallback(): void {
    const { control, values } = this.#original ?? {};
    if (control) {
      writeValues(control, values!);
      keepInMarkup(control);
    }
    this.#original = undefined;
    this.#setRefused(false);
    this.removeAttribute(CURRENT);
    this.#notice(true);
    this.valueWasSet(true);
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state !== 'string' || !state.startsWith('[')) return;
    this.store(JSON.parse(state));
    this.valueWasSet(true);
  }
}
