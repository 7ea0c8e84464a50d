import { whileEntriesAreMade } from './late-entries.js';
import { PIPIT_FIELDS } from './pipit-field.js';

type Watcher = (event?: Event) => void;

/** A click, a submit and `formdata` are the last moments to notice a silent change before a form is validated or sent. */
const EVENTS = ['input', 'change', 'click', 'submit', 'reset', 'formdata'];
const HEARD_ON_CHANGE = 'select,[type=checkbox],[type=radio],pipit-chooser';
const FIELDS = `input,select,textarea,${PIPIT_FIELDS}`;
const POLL_INTERVAL = 200;

/** The quickest way to read something of a control that changes whenever its values do. */
function gaugeFor(element: Element): () => unknown {
  const control = element as HTMLInputElement;
  if (control.matches(PIPIT_FIELDS))
    return () => ['data-current', 'value', 'values'].map((name) => control.getAttribute(name)).join();
  if (control.matches('select[multiple]'))
    return () => [...(element as HTMLSelectElement).selectedOptions].map(({ value }) => value).join();
  if (control.matches('[type=checkbox],[type=radio]')) return () => control.checked && control.value;
  if (control.matches(FIELDS)) return () => control.value;
  return () => String(control.value ?? control.getAttribute('value') ?? control.textContent);
}

/** One watcher. If it can name the controls that matter to it, it is called only when one of those has changed. */
export class Watch {
  readonly #watcher: Watcher;
  readonly #controls?: () => Element[] | undefined;
  #seen?: { read: () => unknown; value: unknown }[];

  constructor(watcher: Watcher, controls?: () => Element[] | undefined) {
    this.#watcher = watcher;
    this.#controls = controls;
  }

  /** Other controls may matter now, so the next look is a full one. */
  forget(): void {
    this.#seen = undefined;
  }

  look(event?: Event): void {
    if (this.#seen?.every(({ read, value }) => read() === value)) return;
    this.#watcher(event);
    this.#seen = this.#controls?.()?.map((control) => {
      observeFields(control.getRootNode());
      const read = gaugeFor(control);
      return { read, value: read() };
    });
  }
}

const watches = new Set<Watch>();
let timer: ReturnType<typeof setInterval> | undefined;
let observer: MutationObserver | undefined;
let observed = new WeakSet<Node>();

const hasFields = (node: Node): boolean =>
  node instanceof Element && (node.matches(FIELDS) || node.localName.includes('-') || !!node.querySelector(FIELDS));

/** A field that comes, goes or is renamed may be what a lookup now finds, or may have joined a group. */
function noteMutations(records: MutationRecord[]): void {
  const matters = ({ type, target, addedNodes, removedNodes }: MutationRecord): boolean =>
    (type === 'attributes' ? [target] : [...addedNodes, ...removedNodes]).some(hasFields);
  if (records.some(matters)) for (const watch of watches) watch.forget();
}

function observeFields(root: Node): void {
  if (observed.has(root) || !watches.size) return;
  observed.add(root);
  observer ??= new MutationObserver(noteMutations);
  observer.observe(root, { childList: true, subtree: true, attributeFilter: ['name', 'type', 'form', 'multiple'] });
}

function notify(event?: Event): void {
  // Frameworks must hear of a change first, or the events that follow from it make them redraw the old value.
  if (event && /input|click/.test(event.type) && (event.composedPath()[0] as Element).closest?.(HEARD_ON_CHANGE))
    return;
  noteMutations(observer?.takeRecords() ?? []);
  const isForAll = event?.type === 'submit' || event?.type === 'reset';
  const lookAtAll = (): void => {
    for (const watch of watches) {
      if (isForAll) watch.forget();
      watch.look(event);
    }
  };
  if (event?.type === 'formdata') whileEntriesAreMade(event as FormDataEvent, lookAtAll);
  else lookAtAll();
}

const listen = (root: Node, method: 'addEventListener' | 'removeEventListener'): void =>
  EVENTS.forEach((type) => root[method](type, notify, /submit|reset|formdata/.test(type)));

/**
 * Calls `watcher` whenever a field near `element` may have changed, until `signal` aborts. A value set by jQuery or
 * by a framework fires no native event and mutates nothing, so besides listening, one shared timer polls.
 */
export function watchFields(
  element: Element,
  watcher: Watcher,
  signal: AbortSignal,
  controls?: () => Element[] | undefined,
): Watch {
  const root = element.getRootNode();
  const watch = new Watch(watcher, controls);
  // `change` and `submit` do not leave a shadow root.
  if (root !== document) listen(root, 'addEventListener');
  if (!watches.size) {
    listen(document, 'addEventListener');
    timer = setInterval(() => notify(), POLL_INTERVAL);
  }
  watches.add(watch);
  signal.onabort = () => {
    watches.delete(watch);
    if (watches.size) return;
    clearInterval(timer);
    listen(document, 'removeEventListener');
    observer?.disconnect();
    observed = new WeakSet();
  };
  return watch;
}
