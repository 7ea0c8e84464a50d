/** Pipit's widgets as Wagtail's editor drives them. It is a classic script, so that it runs before any block is drawn. */

type Control = HTMLInputElement | HTMLSelectElement;

/** What is needed of `<pipit-chooser>`, once its code has loaded. */
interface Chooser extends HTMLElement {
  addController(controller: { hostUpdated(): void }): void;
  optionTitle?(id: string): string | undefined;
}

interface Telepath {
  register(name: string, constructor: unknown): void;
}

/** A widget in the page. The native control holds the value, so none of this waits for the element's code. */
class BoundWidget {
  readonly input: Control;
  readonly idForLabel: string;
  readonly #field: HTMLElement;

  constructor(input: Control) {
    this.input = input;
    this.idForLabel = input.id;
    this.#field = input.closest('pipit-chooser,pipit-slug')!;
  }

  getState(): string | string[] {
    const { input } = this;
    if (input instanceof HTMLInputElement) return input.value;
    return [...input.selectedOptions].map(({ value }) => value).filter(Boolean);
  }

  getValue(): string | string[] {
    return this.input.multiple ? this.getState() : this.input.value;
  }

  setState(state: string | number | (string | number)[] | null): void {
    const { input } = this;
    const values = [state ?? []].flat().map(String).filter(Boolean);
    if (input instanceof HTMLInputElement) input.value = values.join();
    else {
      // The widget was rendered empty, so the select has no option for a saved value.
      const blank = input.multiple ? [] : [new Option('', '')];
      input.replaceChildren(...blank, ...values.map((value) => new Option(value, value, true, true)));
    }
  }

  /** What a collapsed block shows. It is never an id. */
  getTextLabel({ maxLength = Infinity } = {}): string {
    const state = this.getState();
    const titleOf = (id: string): string => (this.#field as Chooser).optionTitle?.(id) ?? '';
    const text = typeof state === 'string' ? state : state.map(titleOf).filter(Boolean).join(', ');
    return text.length > maxLength ? `${text.slice(0, maxLength - 1)}…` : text;
  }

  setInvalid(invalid: boolean): void {
    this.input.ariaInvalid = invalid ? 'true' : null;
  }

  focus(): void {
    customElements.whenDefined(this.#field.localName).then(() => requestAnimationFrame(() => this.#field.focus()));
  }

  /** A block asks for its summary only when it is drawn or toggled, and titles arrive later. */
  async keepSummary(): Promise<void> {
    await customElements.whenDefined('pipit-chooser');
    let shown = '';
    const hostUpdated = (): void => {
      const before = shown;
      shown = this.getTextLabel();
      if (shown !== before) panelsAround(this.#field).forEach(refreshSummary);
    };
    customElements.upgrade(this.#field);
    (this.#field as Chooser).addController({ hostUpdated });
    hostUpdated();
  }
}

function refreshSummary(panel: Element): void {
  const toggle = panel.querySelector('[data-panel-toggle]');
  const detail = { expanded: toggle?.ariaExpanded === 'true' };
  toggle?.dispatchEvent(new CustomEvent('wagtail:panel-toggle', { detail }));
}

function panelsAround(element: Element): Element[] {
  const panel = element.parentElement?.closest('[data-panel]');
  return panel ? [panel, ...panelsAround(panel)] : [];
}

/** A block that stands alone in a stream or a list has a heading, but no label. */
function nameByHeading(input: Control): void {
  if (document.querySelector(`label[for="${CSS.escape(input.id)}"]`)) return;
  const names = panelsAround(input).map((panel) =>
    panel.querySelector('[data-panel-heading]')?.firstElementChild?.textContent?.trim(),
  );
  input.ariaLabel ??= names.find(Boolean) ?? null;
}

class Widget {
  readonly #html: string;

  /** The markup is the server's own rendering of the widget, with no value in it. */
  constructor(html: string) {
    this.#html = html;
  }

  render(
    placeholder: Element,
    name: string,
    id: string,
    state: string | string[] | null,
    _capabilities?: unknown,
    { attributes = {} }: { attributes?: Record<string, string> } = {},
  ): BoundWidget {
    const html = this.#html.replaceAll('__NAME__', name).replaceAll('__ID__', id);
    const field = new DOMParser().parseFromString(html, 'text/html').body.firstElementChild!;
    const input = field.querySelector<Control>('select,input')!;
    for (const [attribute, value] of Object.entries(attributes)) input.setAttribute(attribute, value);
    const widget = new BoundWidget(input);
    widget.setState(state);
    placeholder.replaceWith(field);
    if (field.localName === 'pipit-chooser') widget.keepSummary();
    queueMicrotask(() => nameByHeading(input));
    return widget;
  }

  getByName(name: string, container: Element): BoundWidget {
    const input = container.querySelector<Control>(`:is(select,input)[name="${CSS.escape(name)}"]`);
    // Wagtail knows this error by its name.
    if (!input) throw Object.assign(new Error(`No input is named "${name}".`), { name: 'InputNotFoundError' });
    return new BoundWidget(input);
  }
}

(window as { telepath?: Telepath }).telepath?.register('pipit.Widget', Widget);
