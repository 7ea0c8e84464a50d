import {
  html,
  nothing,
  type CSSResult,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { same, type Id } from '../../core/records.js';
import type { Formatter } from '../../core/slugify/index.js';
import { slugInUrl } from '../../core/slugify/slug-in-url.js';
import type { Criteria } from '../../core/source/source.js';
import '../../locales/en/slug.js';
import { about, announce } from '../../ui/element/announcement.js';
import { isComposing } from '../../ui/element/composition.js';
import { OnDemand } from '../../ui/element/on-demand.js';
import { json } from '../../ui/element/pipit-element.js';
import { FieldElement, type Invalidity } from '../../ui/field/field-element.js';
import type { Lookup } from '../../ui/field/field-lookup.js';
import { renderDescription } from '../../ui/field/field-state.js';
import { MESSAGE_SLOT } from '../../ui/field/host-messages.js';
import { baseStyles } from '../../ui/styles/base.styles.js';
import { SlugSources } from './slug-sources.js';
import { SlugWriter } from './slug-writer.js';
import { slugStyles } from './slug.styles.js';

/** Marks a slug that is following, so that a copy of the page, such as a snapshot for Back, does too. */
const FOLLOWING = 'data-following';

/**
 * A form field for a slug, which follows other fields until it is edited by hand.
 *
 * @tag pipit-slug
 * @slot - A native `<input>` to wrap.
 * @csspart input - The text box, when no input is wrapped.
 * @csspart regenerate - The button that makes the slug afresh.
 * @csspart preview - The URL preview.
 * @csspart suggestion - The button that takes a free slug.
 * @csspart error - An error message.
 */
export class PipitSlug extends FieldElement {
  static override properties: PropertyDeclarations = {
    from: json('text'),
    locale: {},
    allowUnicode: { type: Boolean, attribute: 'allow-unicode' },
    keepMarks: { type: Boolean, attribute: 'keep-marks' },
    formatters: json('array'),
    slugStyle: { attribute: 'slug-style' },
    romanize: { attribute: false },
    maxLength: { type: Number, attribute: 'maxlength' },
    published: { type: Boolean },
    prefix: {},
    itemId: { attribute: 'item-id' },
    slugField: { attribute: 'slug-field' },
    filter: json('object'),
    linkedFields: json('object', 'linked-fields'),
  };

  static override styles: CSSResult[] = [baseStyles, slugStyles];

  /** The field to follow: a lookup, a list of selectors, or a JSON array of lookups. */
  from?: Lookup | readonly Lookup[];
  /** Whose spelling rules apply. By default the context's locale, else the nearest `lang`; `false` for none. */
  locale?: string | false;
  /** Keeps letters of every script. */
  allowUnicode = false;
  /** With `allow-unicode`, keeps combining marks too. */
  keepMarks = false;
  /** Replacements made in the title before it is slugified. */
  formatters?: readonly Formatter[];
  /** `readable` parts digits and elisions and spells out `&`, `++` and `#`, where slugs need not match Django's. */
  slugStyle?: 'readable';
  /** Spells a title that has letters outside the Latin script, such as kanji. It may be async. */
  romanize?: (title: string) => string | PromiseLike<string>;
  /** 255 by default, or a wrapped input's own. */
  maxLength?: number;
  /** Stops following, since the URL is in use. */
  published = false;
  /** The URL before the slug, for a preview. A pasted URL that starts with it leaves just its slug. */
  declare prefix: string | null;
  /** The record being edited, which the uniqueness check leaves out. */
  itemId?: Id;
  /** The field that holds the slug in the records of `src`. `slug` by default. */
  slugField?: string;
  /** The records among which the slug must be unique, such as `{"parent": 3}`. */
  filter?: Criteria;
  /** The same, with values taken from other fields, such as `{"parent": "#id_parent"}`. */
  linkedFields?: Readonly<Record<string, Lookup>>;

  readonly #writer = new SlugWriter(this);
  readonly #sources = new SlugSources(this);
  readonly #uniqueness = new OnDemand(this, async () => new (await import('./uniqueness.js')).Uniqueness(this));
  #following = true;
  /** The user has emptied the slug or asked for a new one, which overrides `published`. */
  #asked = false;
  /** The value before the typing now under way. Unset when there is nothing to clean. */
  #beforeTyping?: string;
  #last = '';
  #resubmitting = false;
  /** Set while a value that was brought back may yet turn out to be its title's, with the title last tried. */
  #resuming?: { title?: string };

  constructor() {
    super();
    this.addEventListener('input', (event) => event.target === this.control && this.#typed());
    this.addEventListener('keydown', (event) => this.#onKey(event));
    this.addEventListener('paste', (event) => this.#onPaste(event));
    this.addEventListener('focusout', () => this.#onLeave());
  }

  /** Makes the slug afresh from its sources, and follows them again unless it is published. */
  regenerate(): void {
    const text = this.#sources.read();
    if (text === undefined || this.locked) return;
    this.#following = true;
    this.#beforeTyping = undefined;
    this.#writer.write(text);
  }

  /** Cleans a hand edit and waits for any script table, and for `romanize` a second at most. Await it before `form.submit()`, which fires no event. */
  async settle(): Promise<void> {
    this.#finishTyping();
    while (this.#writer.pending) {
      this.#writer.hurry();
      await this.#writer.pending;
    }
  }

  /** @internal */
  get focusTarget(): HTMLInputElement | null {
    return (this.control as HTMLInputElement | null) ?? this.renderRoot?.querySelector('input');
  }

  /** @internal */
  get lengthLimit(): number {
    const given = [this.maxLength, (this.control as HTMLInputElement | null)?.maxLength];
    const limits = given.filter((limit): limit is number => limit != null && limit > 0);
    return limits.length ? Math.min(...limits) : 255;
  }

  /** @internal Takes a suggested or pasted slug as if it had been typed. */
  adoptSlug(slug: string): void {
    this.#following = false;
    this.#writer.write(slug, true);
    this.focus();
  }

  /** @internal */
  validate(values: string[]): Invalidity | undefined {
    if (this.required && !values.length && !this.#writer.pending)
      return [{ valueMissing: true }, this.text('required')];
  }

  /** @internal */
  valueWasSet(): void {
    this.#writer.cancel();
    this.#sources.forget();
    this.#following = !this.value;
    this.#resuming = undefined;
    this.#asked = false;
    this.#beforeTyping = undefined;
    this.#last = this.value;
  }

  /** @internal The value is unsaved typing that has been brought back. If the title gives it, it follows again. */
  resume(): void {
    this.#resuming = {};
    this.requestUpdate();
  }

  /** @internal */
  override formStateRestoreCallback(state: unknown): void {
    super.formStateRestoreCallback(state);
    if (state) this.resume();
  }

  /** @internal */
  override store(values: readonly unknown[], events?: string[]): void {
    const input = this.focusTarget;
    const caret = input?.matches(':focus') ? input.selectionStart : null;
    const changed = !!input && input.value !== values.join();
    if (changed && !this.control) input.value = values.join();
    super.store(values, events);
    if (changed && caret !== null) input.setSelectionRange(caret, caret);
    this.#last = this.value;
  }

  /** @internal */
  override pageChanged(event?: Event): void {
    super.pageChanged(event);
    this.#follow();
    if (event?.type === 'input' && event.isTrusted) this.#resuming = undefined;
    this.#uniqueness.value?.check();
    if (event?.type === 'submit' && event.target === this.form) this.#holdSubmit(event as SubmitEvent);
  }

  override connectedCallback(): void {
    const wasRestored = !this.hasUpdated && (this.hasAttribute(FOLLOWING) || !same(this.held, this.defaults));
    super.connectedCallback();
    if (wasRestored && (this.control || this.hasAttribute(FOLLOWING))) this.resume();
    for (const type of ['compositionstart', 'compositionend']) {
      const note = (): void => {
        this.#sources.composing = type === 'compositionstart';
        this.#follow();
      };
      document.addEventListener(type, note, { capture: true, signal: this.connection.signal });
    }
  }

  /** A browser restores a form's fields one by one, so each title that is seen is tried. */
  async #tryResuming(): Promise<void> {
    const resuming = this.#resuming;
    const title = resuming && this.#sources.read();
    if (!resuming || title === resuming.title) return;
    resuming.title = title;
    if (!(await this.#writer.gives(title ?? '', this.value)) || resuming !== this.#resuming) return;
    this.#following = true;
    this.#resuming = undefined;
    this.requestUpdate();
  }

  #follow(): void {
    this.#tryResuming();
    const text = this.#sources.changed();
    if (text !== undefined && this.#following && (this.#asked || !this.published)) this.regenerate();
  }

  #typed(): void {
    if (this.#writer.writing) return;
    const { value } = this.focusTarget!;
    this.#writer.cancel();
    this.#beforeTyping ??= this.#last;
    this.#following = this.#asked = !value;
    this.#resuming = undefined;
    this.store([value], this.control ? [] : ['input']);
  }

  #finishTyping(): void {
    const before = this.#beforeTyping;
    const { value } = this;
    this.#beforeTyping = undefined;
    if (before === undefined || value === before) return;
    if (value) this.#writer.write(slugInUrl(value, this.prefix ?? '') || value, true);
    else this.regenerate();
    if (!this.control && this.value === value) this.announceChange(['change']);
  }

  /** What the box would hold after a paste, if that is more than it takes. */
  #overflowWith(pasted: string): string | undefined {
    const { value, selectionStart, selectionEnd } = this.focusTarget!;
    const whole = value.slice(0, selectionStart ?? value.length) + pasted + value.slice(selectionEnd ?? value.length);
    return whole.length > this.lengthLimit ? whole : undefined;
  }

  /** Before the browser has pasted it, since `maxlength` would cut it short without a word. */
  #onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    const slug = slugInUrl(pasted, this.prefix ?? '') ?? this.#overflowWith(pasted);
    if (slug === undefined || this.locked) return;
    event.preventDefault();
    if (!slug) return;
    this.#beforeTyping = this.#resuming = undefined;
    this.adoptSlug(slug);
  }

  #onLeave(): void {
    // Switching windows blurs the input too, but the caret is still there.
    if ((this.focusTarget?.getRootNode() as Document).activeElement !== this.focusTarget) this.#finishTyping();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || isComposing(event) || event.composedPath()[0] !== this.focusTarget) return;
    this.#finishTyping();
    const { form } = this;
    if (this.control || !form) return;
    // An input in a shadow root does not submit the form around it by itself.
    const button = [...form.elements].find((element) => (element as HTMLButtonElement).type === 'submit');
    if (button) (button as HTMLElement).click();
    else form.requestSubmit();
  }

  /** A form is sent only with the finished slug. */
  async #holdSubmit(event: SubmitEvent): Promise<void> {
    const settled = this.settle();
    // Another slug may be holding this submit already, and will repeat it.
    if (!this.#writer.pending || event.defaultPrevented) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (this.#resubmitting) return;
    this.#resubmitting = true;
    await settled;
    // A form ignores a submit made while it is still announcing another.
    setTimeout(() => {
      this.#resubmitting = false;
      if (!this.#writer.failed) this.form?.requestSubmit(event.submitter);
    });
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('from')) this.#sources.forget();
    if (changed.has('published')) this.#asked = false;
    if (this.#beforeTyping === undefined && !this.#writer.pending && !this.value) this.#following = true;
    this.#follow();
    if (!this.hasUpdated && !this.value && !this.published && this.#sources.edited) this.regenerate();
  }

  protected override updated(): void {
    const input = this.focusTarget!;
    if (!this.control && input.value !== this.value) input.value = this.value;
    this.toggleAttribute(FOLLOWING, this.#following && !!this.value);
    super.updated();
  }

  #renderInput(): TemplateResult {
    const { required, invalid, problem, description } = this.spokenState;
    const help = [invalid && problem, this.#error && this.explain(this.#error), description].filter(Boolean).join(' ');
    return html`${renderDescription(help)}<input part="input" class="box" dir="auto" autocapitalize="none" autocomplete="off" spellcheck="false"
      aria-label=${this.label || nothing} aria-required=${required} aria-invalid=${invalid} aria-describedby="help notes"
      ?disabled=${this.inactive} ?readonly=${this.readonly} @input=${this.#typed} @blur=${this.#onLeave} />`;
  }

  #renderRegenerate(): TemplateResult {
    const { label } = this;
    const text = this.text('regenerate');
    return html`<button type="button" part="regenerate" aria-label=${label ? `${text}: ${label}` : nothing}
      @click=${this.regenerate}>${text}</button>`;
  }

  #renderPreview(): TemplateResult {
    return html`<div part="preview" class="hint"><bdi dir="ltr">${this.prefix}<b>${this.value || '…'}</b></bdi></div>`;
  }

  /** What there is to say about the last slug that was made. */
  get #remark(): string {
    if (this.#writer.leftNothing) return this.text('slugEmpty');
    return this.#writer.wasCut ? this.text('slugCut', { limit: this.lengthLimit }) : '';
  }

  #renderNotes(): TemplateResult {
    const uniqueness = this.src || this.source ? this.#uniqueness.get() : undefined;
    const remark = this.#remark;
    const news = [remark, uniqueness?.verdict].filter(Boolean).join(' ');
    return html`<div id="notes">
        ${this.prefix ? this.#renderPreview() : nothing}
        <div class="hint status">${remark ? html`<span>${remark} </span>` : nothing}${uniqueness?.render() ?? nothing}</div>
      </div>
      ${announce(about(this.label, news))}${this.renderError(this.#error)}`;
  }

  get #error(): unknown {
    return this.problem ?? this.#sources.error ?? this.#writer.error ?? this.#uniqueness.error;
  }

  protected override render(): TemplateResult {
    return html`
      <div class="field">
        <div class="row">
          ${this.control ? html`<slot></slot>` : this.#renderInput()}
          ${this.from && !this.locked ? this.#renderRegenerate() : nothing}
        </div>
      </div>
      <slot name=${MESSAGE_SLOT}></slot>
      ${this.#renderNotes()}
    `;
  }
}
