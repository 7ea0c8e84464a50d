import { html, LitElement, type PropertyDeclaration, type PropertyDeclarations, type TemplateResult } from 'lit';
import { isObject } from '../../core/records.js';
import type { SourceError } from '../../core/source/source-error.js';
import '../../locales/en/common.js';
import { english, type Phrase } from '../../locales/english.js';
import type { StringKey, Strings } from '../../locales/strings.js';
import { ContextLink, type ProvidedContext } from './admin-context.js';
import { closestAcross } from './ancestors.js';
import { about, alarm, type Named } from './announcement.js';
import { HostLook } from './host-look.js';
import { warnOfMisspellings } from './misspellings.js';

/** What a structured attribute holds. With `text`, anything that does not look like JSON stays a string. */
interface JsonDeclaration extends PropertyDeclaration {
  json?: 'object' | 'array' | 'text';
}

/** Declares a property whose attribute takes JSON. A string set by a framework is parsed in the same way. */
export const json = (shape: JsonDeclaration['json'], attribute?: string): PropertyDeclaration =>
  ({ json: shape, attribute }) as JsonDeclaration;

/** Registers an element, unless another copy of Pipit has. */
export function define(tag: `pipit-${string}`, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}

/**
 * What every Pipit element has: the context, its strings, the page's colours, and JSON attributes that fail with a message.
 *
 * @cssprop --pipit-accent - Links, focus rings and primary buttons.
 * @cssprop --pipit-on-accent - The text of primary buttons.
 * @cssprop --pipit-danger - Errors and destructive actions.
 * @cssprop --pipit-surface - The background of dialogs, menus and table headers.
 * @cssprop --pipit-text - The text of dialogs and menus.
 * @cssprop --pipit-border - Borders.
 * @cssprop --pipit-radius - Corners.
 * @cssprop --pipit-field-height - The height of fields and buttons.
 */
export class PipitElement extends LitElement {
  static override properties: PropertyDeclarations = { strings: json('object') };

  /** Wording for this element alone, over the context's and the language's. */
  strings?: Partial<Strings>;

  /** @internal */
  readonly hostLook = new HostLook(this);
  readonly #link = new ContextLink(this);
  readonly #broken = new Map<string, string>();
  #language?: string;
  #translated?: { language: string; strings?: Strings };

  /** @internal */
  get admin(): ProvidedContext | undefined {
    return this.#link.value;
  }

  /** @internal The context's locale, else the nearest `lang`. */
  get language(): string {
    return (this.#language ??= validTag(this.admin?.locale || closestAcross(this, '[lang]')?.lang));
  }

  /** @internal A message that names an attribute that could not be read. */
  get problem(): string | undefined {
    for (const [attribute, cause] of this.#broken) return this.text('badAttribute', { attribute, cause });
  }

  override connectedCallback(): void {
    if (!this.hasUpdated) warnOfMisspellings(this, (this.constructor as typeof PipitElement).observedAttributes);
    super.connectedCallback();
  }

  override requestUpdate(
    name?: PropertyKey,
    oldValue?: unknown,
    options?: JsonDeclaration,
    ...rest: [boolean?, unknown?]
  ): void {
    if (this.renderRoot) this.#language = undefined;
    if (options?.json) this.#parse(name as string, options);
    super.requestUpdate(name, oldValue, options, ...rest);
  }

  #parse(name: string, { json: shape, attribute }: JsonDeclaration): void {
    const self = this as unknown as Record<string, unknown>;
    let value = self[name];
    const label = (attribute ?? name) as string;
    if (this.#broken.delete(label)) this.requestUpdate();
    try {
      if (typeof value === 'string') {
        // A selector may start with a bracket too, but no quote, brace or bracket follows it.
        if (shape === 'text' && !/^\s*(\{|\[\s*["'{[\]])/.test(value)) return;
        value = value.trim() ? JSON.parse(value) : null;
      }
      if (value != null && shape !== 'text' && !(shape === 'array' ? Array.isArray(value) : isObject(value))) {
        throw new Error(`expected a JSON ${shape}.`);
      }
      if (self[name] !== (value ?? undefined)) self[name] = value ?? undefined;
    } catch (error) {
      self[name] = undefined;
      this.#broken.set(label, (error as Error).message);
      this.requestUpdate();
    }
  }

  /** @internal An interface string, with its plural form chosen and its values filled in. */
  text(key: StringKey, values: Record<string, unknown> = {}): string {
    const { language } = this;
    if (this.#translated?.language !== language) this.#translate(language);
    const phrase = (this.strings?.[key] ??
      this.admin?.strings?.[key] ??
      this.#translated!.strings?.[key] ??
      english[key] ??
      '') as Phrase;
    const form = isObject(phrase)
      ? (phrase[new Intl.PluralRules(language).select(values.count as number)] ?? phrase.other)
      : phrase;
    return String(form).replace(/\{(\w+)\}/g, (_, name: string) => {
      const value = values[name] ?? '';
      return typeof value === 'number' ? value.toLocaleString(language) : String(value);
    });
  }

  #translate(language: string): void {
    const translated: { language: string; strings?: Strings } = (this.#translated = { language });
    if (/^en\b/.test(language)) return;
    import('../../locales/translations.js')
      .then(async (all) => {
        translated.strings = await all.translationFor(language);
        this.requestUpdate();
      })
      // English stands in for a table that fails to load.
      .catch(() => {});
  }

  /** @internal A failure in words. A translation is followed by what the server or the adapter said. */
  explain(error: unknown): string {
    const { kind, detail, message = String(error) } = error as SourceError;
    const translated = this.text(`error.${kind}`);
    return translated ? `${translated} ${/format|limit/.test(kind) ? message : (detail ?? '')}`.trim() : message;
  }

  /** @internal */
  renderError(error: unknown, retry?: () => void): TemplateResult | undefined {
    if (!error) return;
    const button = retry && html`<button type="button" part="retry" @click=${retry}>${this.text('retry')}</button>`;
    const text = this.explain(error);
    return html`<div part="error" class="error"><span>${text}</span>${button}</div>${alarm(about((this as Named).label, text))}`;
  }

  /** @internal Gives `false` if a listener cancelled the event. */
  emit(type: `pipit-${string}`, detail?: unknown): boolean {
    return this.dispatchEvent(
      new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: type.includes('before') }),
    );
  }

  /** @internal Adds the styles of a part that loaded on demand. */
  adopt(...styles: { styleSheet?: CSSStyleSheet }[]): void {
    const root = this.shadowRoot!;
    root.adoptedStyleSheets = [...new Set([...root.adoptedStyleSheets, ...styles.map((style) => style.styleSheet!)])];
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // Typing in an inner control, such as a search box, is not a change of the element's own value.
    root.addEventListener('input', (event) => (event.target as Node).getRootNode() === root && event.stopPropagation());
    return root;
  }
}

/** `Intl` throws on a tag that it cannot read, and a page's `lang` can be anything. */
function validTag(tag = ''): string {
  try {
    return Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0]!;
  } catch {
    return 'en';
  }
}
