import type { DataHost } from '../../ui/element/source-controller.js';

interface PreloadHost extends DataHost {
  readonly locked: boolean;
  readonly tree?: string;
  readonly layout?: string;
  readonly filters?: readonly unknown[];
}

/** Long enough for the page to be drawn first, and short enough to be done before anyone has found the field. */
const DELAY = 50;

const waiting = new Set<PreloadHost>();

function preload(): void {
  const hosts = [...waiting].filter((host) => host.isConnected && !host.locked);
  waiting.clear();
  if (!hosts.length) return;
  const loads = [
    import('./modal/modal.js'),
    hosts.some(({ tree }) => tree) &&
      Promise.all([import('./modal/modal-tree.js'), import('../../core/trees/tree.js')]),
    hosts.some(({ tree, filters }) => tree || filters?.length) && import('./modal/first-rows.js'),
    hosts.some(({ layout }) => layout === 'grid') && import('./modal/tiles.js'),
    hosts.some(({ filters }) => filters?.length) && import('../../ui/list/filters/filter-bar.js'),
  ];
  // A failure shows when the modal is opened.
  Promise.allSettled(loads);
  for (const source of new Set(hosts.map(({ data }) => data.source))) source?.warm?.();
}

/** Fetches the modal's code soon after a chooser appears, so that a click has only its rows to wait for. */
export function preloadModal(host: PreloadHost): void {
  if ((navigator as { connection?: { saveData?: boolean } }).connection?.saveData) return;
  if (!waiting.size) setTimeout(preload, DELAY);
  waiting.add(host);
}
