/** A dialog on a phone, or in a window that is zoomed far in. */
import { css } from 'lit';
import type { ElementHost } from '../element/host.js';

/** In a visible height below this, in pixels, nothing but the rows gets to keep its place. */
const SHORT = 480;

const styles = css`
  /* An open keyboard covers the window without making it any smaller. */
  :host dialog[data-covered]:is(#dialog, #editor) {
    top: var(--_visible-top);
    max-height: var(--_visible-height);
    margin-block: 0 auto;
  }
  @media (width < 36em) {
    dialog .pages:has(*),
    dialog .pager:not([data-paged]) > bdi {
      display: none;
    }
    dialog .pager[data-paged] {
      order: -1;
      justify-content: space-between;
      width: 100%;
    }
    dialog .pager [part='previous'] {
      order: -1;
    }
    dialog .pager + button {
      margin-inline-start: auto;
    }
    dialog .footer:not(:has([data-paged], [part='confirm'])) {
      display: contents;
    }
    dialog .footer:not(:has([part='confirm'])) > .pager:not([data-paged]) {
      position: absolute;
    }
    dialog [part='search'] {
      flex-basis: 8em;
    }
    dialog .ticked {
      flex-wrap: nowrap;
      white-space: nowrap;
    }
    dialog .ticked > .chip {
      flex: none;
    }
  }
  /* The dialog scrolls as a whole, so that the rows can have all of it. */
  dialog[data-short]:not(.small) {
    gap: 0.25em;
    padding-block: 0.1em 0.5em;
    scroll-padding-block: 0.5em;
  }
  [data-short] .stack[id^='modal'] {
    flex: none;
    gap: 0.25em;
  }
  [data-short] .scroller {
    --_flowing: 1;
    flex: none;
  }
  [data-short] .pager:not([data-paged]) > bdi {
    display: none;
  }
  [data-short] .state {
    padding-block: 1em;
  }
  /* Confirm stays within reach, in a corner. */
  dialog[data-short]:not(.small):has([part='confirm']) {
    scroll-padding-bottom: 64px;
  }
  :host [data-short] .footer:has([part='confirm']) {
    display: contents;
  }
  [data-short] .footer > [part='confirm'] {
    position: sticky;
    bottom: 0;
    z-index: 2;
    order: 1;
    align-self: end;
  }
`;

const fitted = new WeakSet<Element>();

/** Keeps an open dialog within what can be seen of the window. */
export function fitToScreen(host: ElementHost, dialog: HTMLDialogElement): void {
  host.adopt(styles);
  const view = visualViewport;
  if (!view || fitted.has(dialog)) return;
  const fit = (): void => {
    if (!dialog.open || !dialog.isConnected) return stop();
    // Pinching makes the view smaller too, and must leave the layout as it is.
    const height = view.height * view.scale;
    dialog.toggleAttribute('data-short', height < SHORT);
    dialog.toggleAttribute('data-covered', view.scale < 1.01 && height < innerHeight - 20);
    dialog.style.setProperty('--_visible-top', `${view.offsetTop}px`);
    dialog.style.setProperty('--_visible-height', `${height}px`);
  };
  const watching = new AbortController();
  const stop = (): void => {
    watching.abort();
    fitted.delete(dialog);
  };
  fitted.add(dialog);
  for (const type of ['resize', 'scroll']) view.addEventListener(type, fit, { signal: watching.signal });
  dialog.addEventListener('close', fit, { signal: watching.signal });
  fit();
}
