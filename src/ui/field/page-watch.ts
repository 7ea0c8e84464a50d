type Watcher = (event?: Event) => void;

/** A click or a submit is the last moment to notice a silent change before a form is validated or sent. */
const EVENTS = ['input', 'change', 'click', 'submit', 'reset'];
const HEARD_ON_CHANGE = 'select,[type=checkbox],[type=radio],pipit-chooser';
const POLL_INTERVAL = 200;

const watchers = new Set<Watcher>();
let timer: ReturnType<typeof setInterval> | undefined;

function notify(event?: Event): void {
  // Frameworks must hear of a change first, or the events that follow from it make them redraw the old value.
  if (event && /input|click/.test(event.type) && (event.composedPath()[0] as Element).closest?.(HEARD_ON_CHANGE))
    return;
  for (const watcher of watchers) watcher(event);
}

const listen = (root: Node, method: 'addEventListener' | 'removeEventListener'): void =>
  EVENTS.forEach((type) => root[method](type, notify, /submit|reset/.test(type)));

/**
 * Calls `watcher` whenever a field near `element` may have changed, until `signal` aborts. A value set by jQuery or
 * by a framework fires no native event and mutates nothing, so besides listening, one shared timer polls.
 */
export function watchFields(element: Element, watcher: Watcher, signal: AbortSignal): void {
  const root = element.getRootNode();
  // `change` and `submit` do not leave a shadow root.
  if (root !== document) listen(root, 'addEventListener');
  if (!watchers.size) {
    listen(document, 'addEventListener');
    timer = setInterval(() => notify(), POLL_INTERVAL);
  }
  watchers.add(watcher);
  signal.onabort = () => {
    watchers.delete(watcher);
    if (watchers.size) return;
    clearInterval(timer);
    listen(document, 'removeEventListener');
  };
}
