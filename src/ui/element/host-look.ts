import type { ReactiveController, ReactiveElement } from 'lit';
import { parentOf } from './ancestors.js';
import { unwatchLook, watchLook } from './look-watch.js';
import { coloursIn } from './page-colours.js';

/** What the elements that are read in one frame have in common, so that a page of hundreds reads little. */
export class Readings {
  /** How many elements have been read, or are about to be. */
  count = 0;
  readonly #known = new Map<unknown, unknown>();

  once<Value>(key: unknown, read: () => Value): Value {
    if (!this.#known.has(key)) this.#known.set(key, read());
    return this.#known.get(key) as Value;
  }
}

const stale = new Set<HostLook>();
/** Elements that look alike share one stylesheet. */
const sheets = new Map<string, CSSStyleSheet>();
const MOST_SHEETS = 100;
let readings = new Readings();
let frame = 0;

function sheetOf(rules: string): CSSStyleSheet {
  if (sheets.size > MOST_SHEETS) sheets.clear();
  if (!sheets.has(rules)) sheets.set(rules, new CSSStyleSheet()).get(rules)!.replaceSync(rules);
  return sheets.get(rules)!;
}

/**
 * Gives an element the look of the page around it, as a stylesheet in its shadow root. Nothing is written on the
 * element itself, so tokens and parts win, and a clone or a morph has nothing to get wrong.
 */
export class HostLook implements ReactiveController {
  /** Further rules, for an element that takes more from the page than its colours. */
  readMore?: (readings: Readings, isShown: boolean) => string;
  readonly #host: ReactiveElement;
  #isRead = false;
  #rules = '';
  #sheet?: CSSStyleSheet;
  #awaitingBox?: ResizeObserver;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  /** All are read before any is changed, so that the browser works out the page's styles once. */
  static #readStale(): void {
    // The last first: whatever is put beside an element restyles the siblings after it.
    const looks = [...stale].reverse();
    stale.clear();
    readings.count += looks.length;
    const rules = looks.map((look) => look.#read());
    looks.forEach((look, at) => look.#adopt(rules[at]!));
  }

  /** Has the page read again before it is next drawn. */
  readonly refresh = (): void => {
    const host = this.#host;
    // One that another of Pipit's elements draws is part of that element, and inherits from it.
    if (!host.isConnected || (host.getRootNode() as ShadowRoot).host?.localName?.startsWith('pipit-')) return;
    stale.add(this);
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      readings = new Readings();
      HostLook.#readStale();
      readings = new Readings();
    });
  };

  hostConnected(): void {
    watchLook(this.#host, this.refresh);
    this.refresh();
  }

  hostDisconnected(): void {
    unwatchLook(this.#host);
    stale.delete(this);
    readings = new Readings();
    this.#awaitingBox?.disconnect();
  }

  /** The first reading comes before there is anything to restyle. */
  hostUpdate(): void {
    if (!this.#isRead && stale.has(this)) HostLook.#readStale();
  }

  #read(): string {
    const host = this.#host;
    let parent = parentOf(host)!;
    if (parent instanceof ShadowRoot) parent = parent.host;
    const colours = readings.once(parent, () => coloursIn(parent as Element));
    this.#awaitingBox?.disconnect();
    const isShown = host.checkVisibility();
    if (!isShown) this.#awaitBox();
    this.#isRead = true;
    // A page that names its own surface has seen to its colours.
    const isOwn = colours && getComputedStyle(host).getPropertyValue('--pipit-surface');
    return (isOwn ? '' : colours) + (this.readMore?.(readings, isShown) ?? '');
  }

  /** Little can be read in a closed tab, and nothing in a component that has yet to draw its slot. */
  #awaitBox(): void {
    if (!this.#isRead && frame) this.refresh();
    this.#awaitingBox ??= new ResizeObserver(() => this.#host.checkVisibility() && this.refresh());
    this.#awaitingBox.observe(this.#host);
  }

  #adopt(rules: string): void {
    if (rules === this.#rules) return;
    const adopted = this.#host.shadowRoot!.adoptedStyleSheets;
    if (this.#sheet) adopted.splice(adopted.indexOf(this.#sheet), 1);
    adopted.push((this.#sheet = sheetOf((this.#rules = rules))));
  }
}
