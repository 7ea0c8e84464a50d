/** Tells what a script does in answer to the user, such as a "Today" link, from what it does of its own accord. */

const ACTIONS = 'pointerdown pointerup mousedown mouseup click dblclick keydown keyup input change paste drop submit';

/** `edited` is a control that the user has changed already, as autofill and a tick box do before their event. */
type Look = (edited?: EventTarget) => void;

const looks = new Set<Look>();
let action: Event | undefined;

/** The user's event whose listeners are running, or have only just run. */
export const userAction = (): Event | undefined => action;

function end(event: Event): void {
  if (action !== event) return;
  for (const look of looks) look();
  action = undefined;
}

function begin(event: Event): void {
  // A listener may set off further events, which are part of the same action.
  if (!event.isTrusted || action?.eventPhase) return;
  if (action) end(action);
  const edited = /input|change|click/.test(event.type) ? event.composedPath()[0] : undefined;
  for (const look of looks) look(edited);
  action = event;
  // An event that is stopped never comes back up to the window.
  setTimeout(end, 0, event);
  requestAnimationFrame(() => end(event));
}

/** Frameworks redraw in a microtask, which Firefox may hold until every listener has run. */
const endAfterRedraw = (event: Event): void => queueMicrotask(() => end(event));

function listen(method: 'addEventListener' | 'removeEventListener'): void {
  for (const type of ACTIONS.split(' ')) {
    window[method](type, begin, true);
    window[method](type, endAfterRedraw);
  }
}

/** Calls `look` just before the page hears of each action, and again as the action ends, until `signal` aborts. */
export function aroundUserActions(look: Look, signal: AbortSignal): void {
  looks.add(look);
  listen('addEventListener');
  signal.addEventListener('abort', () => {
    looks.delete(look);
    if (!looks.size) listen('removeEventListener');
  });
}
