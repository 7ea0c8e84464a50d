/** Pipit's widgets as Wagtail's editor drives them. It is a classic script, so that it runs before any block is drawn. */

type Control = HTMLInputElement | HTMLSelectElement;

type Attributes = Record<string, unknown>;

/** What is needed of `<pipit-chooser>`, once its code has loaded. */
interface Chooser extends HTMLElement {
  items?: Attributes[];
  open(): Promise<void>;
  addController(controller: { hostUpdated(): void }): void;
  optionTitle?(id: string): string | undefined;
}

interface Telepath {
  register(name: string, constructor: unknown): void;
}

/** A pick, in the shape that Wagtail's own choosers give it. Its scripts read further keys, such as `default_alt_text`. */
interface Picked extends Attributes {
  id: string | number;
  title?: string;
  /** Set for a stored pick that is not on offer. */
  note?: string | null;
}

/** A block that was not made for choosers gives bare values. */
type State = Picked | string | number | (string | number)[] | null;

const pipitUrl = new URL('pipit.js', (document.currentScript as HTMLScriptElement).src);

const isPicked = (state: State): state is Picked => typeof state === 'object' && !!state && !Array.isArray(state);

function optionFor({ id, title, note }: Picked): HTMLOptionElement {
  const option = new Option(title ?? String(id), String(id), true, true);
  if (note != null) option.dataset.note = note;
  return option;
}

/** A widget in the page. The native control holds the value, so none of this waits for the element's code. */
class BoundWidget extends EventTarget {
  readonly input: Control;
  readonly idForLabel: string;
  readonly #field: Chooser;
  /** What the server, or a modal, last said of the pick. */
  #given?: Picked;

  constructor(input: Control) {
    super();
    this.input = input;
    this.idForLabel = input.id;
    this.#field = input.closest('pipit-chooser,pipit-slug')!;
    // ImageBlock fills in its alt text on this.
    input.addEventListener('change', () => {
      const detail = this.getState();
      if (isPicked(detail)) this.dispatchEvent(new CustomEvent('chosen', { detail }));
    });
  }

  get #ids(): string[] {
    return [...(this.input as HTMLSelectElement).selectedOptions].map(({ value }) => value).filter(Boolean);
  }

  getState(): State {
    const { input } = this;
    if (input instanceof HTMLInputElement) return input.value;
    if (input.multiple) return this.#ids;
    if (!input.value) return null;
    const known = [this.#given, ...(this.#field.items ?? [])].filter((one) => String(one?.id) === input.value);
    return Object.assign({}, ...known, { id: input.value });
  }

  getValue(): string | string[] {
    return this.input.multiple ? this.#ids : this.input.value;
  }

  setState(state: State): void {
    const { input } = this;
    this.#given = isPicked(state) ? state : undefined;
    const ids = isPicked(state) ? [] : [state ?? []].flat().filter((id) => id !== '');
    if (input instanceof HTMLInputElement) input.value = ids.join();
    else {
      // The widget was rendered empty, so the select has no option for a saved value.
      const blank = input.multiple ? [] : [new Option('', '')];
      input.replaceChildren(...blank, ...(this.#given ? [this.#given] : ids.map((id) => ({ id }))).map(optionFor));
    }
  }

  setStateFromModalData(picked: Picked | null): void {
    this.setState(picked);
    this.input.dispatchEvent(new Event('change', { bubbles: true }));
  }

  clear(): void {
    this.setStateFromModalData(null);
  }

  async openChooserModal(): Promise<void> {
    await customElements.whenDefined('pipit-chooser');
    await this.#field.open();
  }

  /** What a collapsed block shows. It is never an id. */
  getTextLabel({ maxLength = Infinity } = {}): string {
    const { input } = this;
    const titleOf = (id: string): string => this.#field.optionTitle?.(id) ?? '';
    const text = input instanceof HTMLInputElement ? input.value : this.#ids.map(titleOf).filter(Boolean).join(', ');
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
    this.#field.addController({ hostUpdated });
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

/** MultipleChooserPanel does not tell its widget which panel's button was pressed. */
let addButton: HTMLElement | null = null;
document.addEventListener(
  'click',
  (event) => (addButton = (event.target as Element).closest('[id$="-OPEN_MODAL"]')),
  true,
);

/** The links of a row that does not exist yet. One to a field of the row itself is empty so far, and filters nothing. */
function linksFrom(prefix: string, lookups: Record<string, Attributes> = {}): Attributes {
  const { content: row } = document.getElementById(`id_${prefix}-EMPTY_FORM_TEMPLATE`) as HTMLTemplateElement;
  const steps = prefix.split('-');
  const links = Object.entries(lookups).flatMap(([param, { name, match, ...lookup }]) => {
    if (match || row.querySelector(`[name="${CSS.escape(`${prefix}-__prefix__-${name}`)}"]`)) return [];
    if (!name) return [[param, lookup]];
    const names = steps.map((_, depth) => [...steps.slice(0, depth), name].join('-'));
    const nearest = names.findLast((one) => document.getElementsByName(one).length);
    return nearest ? [[param, { ...lookup, selector: `[name="${CSS.escape(nearest)}"]` }]] : [];
  });
  return Object.fromEntries(links);
}

/** How many more rows a panel takes. */
function roomIn(prefix: string): number {
  const rows = document.getElementById(`id_${prefix}-FORMS`)!.querySelectorAll(':scope > :not(.deleted)');
  return (
    Number((document.getElementById(`id_${prefix}-MAX_NUM_FORMS`) as HTMLInputElement).value || Infinity) - rows.length
  );
}

/** An element's attributes, as the properties that it has made of them. */
function propertiesOf(chooser: Element): Attributes {
  const names = chooser.getAttributeNames().map((name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
  return Object.fromEntries(names.filter((name) => name in chooser).map((name) => [name, Reflect.get(chooser, name)]));
}

class Widget {
  readonly #html: string;

  /** The markup is the server's own rendering of the widget, with no value in it. */
  constructor(html: string) {
    this.#html = html;
  }

  #parse(name: string, id: string): Element {
    const html = this.#html.replaceAll('__NAME__', name).replaceAll('__ID__', id);
    return new DOMParser().parseFromString(html, 'text/html').body.firstElementChild!;
  }

  render(
    placeholder: Element,
    name: string,
    id: string,
    state: State,
    _capabilities?: unknown,
    { attributes = {} }: { attributes?: Record<string, string> } = {},
  ): BoundWidget {
    const field = this.#parse(name, id);
    const input = field.querySelector<Control>('select,input')!;
    for (const [attribute, value] of Object.entries(attributes)) input.setAttribute(attribute, value);
    const widget = new BoundWidget(input);
    widget.setState(state);
    placeholder.replaceWith(field);
    if (field.localName === 'pipit-chooser') widget.keepSummary();
    queueMicrotask(() => nameByHeading(input));
    return widget;
  }

  /** For MultipleChooserPanel, which adds a row for each pick. */
  async openModal(onChosen: (picked: Picked[] | Picked) => void, { multiple = false } = {}): Promise<void> {
    const button = addButton;
    const prefix = button?.id.replace(/^id_|-OPEN_MODAL$/g, '');
    const [{ openChooser }] = await Promise.all([import(pipitUrl.href), customElements.whenDefined('pipit-chooser')]);
    const { linkedFields, ...options } = propertiesOf(document.importNode(this.#parse('', ''), true));
    const rowOptions = prefix && {
      max: roomIn(prefix),
      linkedFields: linksFrom(prefix, linkedFields as Record<string, Attributes>),
      ariaLabel: button!.textContent.trim(),
    };
    const picks: Picked[] = await openChooser({ ...options, ...rowOptions, multiple });
    if (picks.length) onChosen(multiple ? picks : picks[0]!);
  }

  getById(id: string): BoundWidget {
    return new BoundWidget(document.getElementById(id) as Control);
  }

  getByName(name: string, container: Element): BoundWidget {
    const input = container.querySelector<Control>(`:is(select,input)[name="${CSS.escape(name)}"]`);
    // Wagtail knows this error by its name.
    if (!input) throw Object.assign(new Error(`No input is named "${name}".`), { name: 'InputNotFoundError' });
    return new BoundWidget(input);
  }
}

(window as { telepath?: Telepath }).telepath?.register('pipit.Widget', Widget);
