/** Notices when the page may have come to look different around an element: a switch of theme, an error, a new stylesheet. */
import { parentOf } from './ancestors.js';

const POLL_INTERVAL = 250;

const watched = new Map<Element, () => void>();
let watching: AbortController | undefined;
let observer: MutationObserver;
let observed: WeakSet<Node>;
let resizes = 0;

function ancestorsOf(element: Element): Node[] {
  const ancestors = [];
  for (let node = parentOf(element); node; node = parentOf(node)) ancestors.push(node);
  return ancestors;
}

function tellWithin(changed: Set<EventTarget | null>): void {
  if (!changed.size) return;
  for (const [element, tell] of watched) if (ancestorsOf(element).some((node) => changed.has(node))) tell();
}

const tellAll = (): void => watched.forEach((tell) => tell());

function noteAttributes(records: MutationRecord[]): void {
  const real = records.filter((one) => (one.target as Element).getAttribute(one.attributeName!) !== one.oldValue);
  tellWithin(new Set(real.map(({ target }) => target)));
}

/** What changes with no event: a stylesheet is switched off, a media query turns, or a rule is added by script. */
function fingerprint(): string {
  const { documentElement, body, styleSheets, adoptedStyleSheets, readyState } = document;
  const colours = [documentElement, body ?? documentElement]
    .map((element) => getComputedStyle(element))
    .map(({ color, backgroundColor }) => color + backgroundColor);
  const sheets = [...styleSheets, ...adoptedStyleSheets].map(({ disabled, media }) => disabled || media.mediaText);
  return [colours, sheets, readyState, resizes].join();
}

function start(): void {
  const { signal } = (watching = new AbortController());
  observer = new MutationObserver(noteAttributes);
  observed = new WeakSet();
  const options = { capture: true, signal };
  document.addEventListener('load', ({ target }) => (target as HTMLStyleElement).sheet && tellAll(), options);
  document.addEventListener(
    'transitionend',
    ({ target, propertyName }) =>
      // Bootstrap makes such events itself, with no property.
      propertyName?.endsWith('color') && observed.has(target as Node) && tellWithin(new Set([target])),
    options,
  );
  // Counted for the timer to find, so that dragging a window's edge does not read the page at every frame.
  addEventListener('resize', () => resizes++, { signal });
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', tellAll, { signal });
  let seen: string | undefined;
  // Not at once, since more elements are usually on their way.
  queueMicrotask(() => (seen = fingerprint()));
  const timer = setInterval(() => {
    const before = seen;
    if (before !== (seen = fingerprint())) tellAll();
  }, POLL_INTERVAL);
  signal.onabort = () => {
    clearInterval(timer);
    observer.disconnect();
    watching = undefined;
  };
}

/** Calls `tell` at each such change, until `unwatchLook`. */
export function watchLook(element: Element, tell: () => void): void {
  if (!watching) start();
  watched.set(element, tell);
  for (let node = parentOf(element); node; node = parentOf(node)) {
    if (observed.has(node) || !(node instanceof Element)) continue;
    observed.add(node);
    observer.observe(node, { attributeOldValue: true });
  }
}

export function unwatchLook(element: Element): void {
  watched.delete(element);
  if (!watched.size) watching?.abort();
}
