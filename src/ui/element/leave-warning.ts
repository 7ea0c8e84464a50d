import type { ElementHost } from './host.js';

/** Asks before the page is left, by the browser or by Turbo, while the host is on it and has something unsaved. */
export function warnOnLeaving(host: ElementHost, hasUnsaved: () => boolean): void {
  let connection: AbortController;
  host.addController({
    hostConnected() {
      const { signal } = (connection = new AbortController());
      addEventListener('beforeunload', (event) => hasUnsaved() && event.preventDefault(), { signal });
      addEventListener(
        'turbo:before-visit',
        (event) => hasUnsaved() && !confirm(host.text('unsavedChanges')) && event.preventDefault(),
        { signal },
      );
    },
    hostDisconnected: () => connection.abort(),
  });
}
