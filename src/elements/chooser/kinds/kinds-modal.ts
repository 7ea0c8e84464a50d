import { css, html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { typeRefusal } from '../../../core/forms/file-limits.js';
import { renderTabPanel, renderTabs } from '../../../ui/overlay/tabs.js';
import { ModalDialog } from '../modal/modal-dialog.js';
import { RecordBrowser, type BrowserPlace } from '../modal/record-browser.js';
import { Ticks, type RowTicks } from '../modal/ticks.js';
import type { UploadQueue } from '../writing/upload-queue.js';
import { AddressKind } from './address-kind.js';
import { AddressPanel } from './address-panel.js';
import { idsOfKind, joinValue, withIdsOfKind } from './kind-values.js';
import type { KindsHost } from './kind.js';
import type { AnyKind, KindsOnOffer } from './kinds-on-offer.js';
import type { RecordKind } from './record-kind.js';

type Panel = RecordBrowser | AddressPanel;

const TABS = 'modal-kind';

const styles = css`
  .address {
    display: grid;
    flex: 1;
    align-content: start;
    gap: 0.3em;
    padding-top: 0.3em;
  }
  [part='address'] {
    flex: 1 1 12em;
    min-width: 0;
  }
  [part='address'][aria-invalid='true'] {
    border-color: var(--_danger);
  }
  .address + .footer > [part='confirm'] {
    margin-inline-start: auto;
  }
  /* Tabs that had to be scrolled to would not be found. */
  #dialog > [role='tablist'] {
    flex-wrap: wrap;
  }
`;

/** One kind's share of the ticks. */
const ticksOfKind = (all: Ticks, kind: string): RowTicks => ({
  get ids() {
    return idsOfKind(all.ids, kind);
  },
  set ids(ids) {
    all.ids = withIdsOfKind(all.ids, kind, ids);
  },
  get count() {
    return all.count;
  },
  get full() {
    return all.full;
  },
  toggle: (id) => all.toggle(joinValue(kind, id)),
});

/** The modal of a chooser with `kinds`: a tab for each, over one list of ticks. */
export class KindsModal implements ReactiveController {
  readonly #host: KindsHost;
  readonly #kinds: KindsOnOffer;
  readonly #dialog: ModalDialog;
  readonly #ticks: Ticks;
  readonly #panels = new Map<AnyKind, Panel>();
  /** Those whose panels have been made ready since the modal opened. */
  readonly #started = new Set<AnyKind>();
  #selected = '';

  constructor(host: KindsHost, kinds: KindsOnOffer) {
    this.#host = host;
    this.#kinds = kinds;
    this.#dialog = new ModalDialog(host);
    this.#ticks = new Ticks(host);
    host.adopt(styles);
    host.addController(this);
  }

  get #shown(): AnyKind | undefined {
    const { offered } = this.#kinds;
    return offered.find(({ name }) => name === this.#selected) ?? offered[0];
  }

  get #queues(): UploadQueue[] {
    return [...this.#panels.values()].flatMap((panel) => (panel instanceof RecordBrowser && panel.uploads) || []);
  }

  /** The uploads of all the kinds, as one. */
  get uploads(): Pick<UploadQueue, 'unfinished' | 'settled' | 'abandon'> {
    const queues = this.#queues;
    return {
      unfinished: queues.map(({ unfinished }) => unfinished).find(Boolean),
      settled: async () => void (await Promise.all(queues.map((queue) => queue.settled()))),
      abandon: () => queues.forEach((queue) => queue.abandon()),
    };
  }

  open(search: string): void {
    if (this.#dialog.isOpen) return;
    const { offered, picks, current } = this.#kinds;
    this.#dialog.isOpen = true;
    this.#ticks.ids = picks;
    this.#selected = current;
    this.#started.clear();
    for (const kind of offered) this.#start(kind, search);
    this.#host.requestUpdate();
  }

  /** Files that were dropped on the closed field go to the first kind that takes them all. */
  async upload(files: readonly File[]): Promise<void> {
    const takers = this.#kinds.offered.filter((kind): kind is RecordKind => 'upload' in kind && !!kind.upload);
    const kind = takers.find(({ accept = '' }) => files.every((file) => !typeRefusal(file, accept))) ?? takers[0];
    if (!kind) return;
    this.#select(kind);
    await (this.#panelOf(kind) as RecordBrowser).upload(files);
  }

  /** Kinds may come and go, also while the modal is open. */
  hostUpdated(): void {
    const { all, offered } = this.#kinds;
    for (const [kind, panel] of this.#panels) {
      if (all.includes(kind)) continue;
      if (panel instanceof RecordBrowser) panel.uploads?.abandon();
      this.#panels.delete(kind);
    }
    if (!this.#dialog.isOpen) return;
    for (const kind of offered.filter((one) => !this.#started.has(one))) this.#start(kind, '');
  }

  #start(kind: AnyKind, search: string): void {
    this.#started.add(kind);
    this.#panelOf(kind).reset(search);
    this.#host.requestUpdate();
  }

  #select({ name }: AnyKind): void {
    this.#selected = name;
    this.#host.requestUpdate();
  }

  #panelOf(kind: AnyKind): Panel {
    const known = this.#panels.get(kind);
    if (known) return known;
    const place: BrowserPlace = {
      ticks: ticksOfKind(this.#ticks, kind.name),
      isShowing: () => this.#dialog.isOpen && this.#shown === kind,
      close: this.#dialog.close,
      confirm: this.#confirm,
      renderFooter: (tickAll, pager) => this.#ticks.renderFooter(this.#confirm, tickAll, pager),
    };
    const panel =
      kind instanceof AddressKind ? new AddressPanel(this.#host, kind, place) : new RecordBrowser(kind, place);
    this.#panels.set(kind, panel);
    return panel;
  }

  readonly #confirm = (): void => {
    for (const kind of this.#kinds.offered) {
      const panel = this.#panelOf(kind);
      if (panel instanceof AddressPanel && !panel.finish()) return this.#select(kind);
    }
    this.#host.pick(this.#ticks.ids);
    this.#dialog.close();
  };

  /** A list draws its own uploads while it is on show. */
  #renderOtherUploads(shown?: Panel): unknown {
    const own = shown instanceof RecordBrowser && shown.uploads;
    return this.#queues.map((queue) => (queue === own ? nothing : queue.renderQueue()));
  }

  #renderTabs(shown: AnyKind): TemplateResult {
    const { offered } = this.#kinds;
    const [current, panel] = [offered.indexOf(shown), this.#panelOf(shown)];
    const titles = offered.map(({ title }) => title);
    return html`${renderTabs(TABS, titles, current, (index) => this.#select(offered[index]!))}${this.#renderOtherUploads(panel)}
      ${offered.map((kind, index) => renderTabPanel(TABS, index, current, kind === shown ? panel.render() : nothing))}`;
  }

  render(): TemplateResult {
    const host = this.#host;
    const { isOpen } = this.#dialog;
    const shown = isOpen ? this.#shown : undefined;
    const content = shown
      ? this.#renderTabs(shown)
      : isOpen && host.renderError(this.#kinds.fault ?? host.text('unknownKind'));
    return html`${isOpen ? nothing : this.#renderOtherUploads()}
      ${this.#dialog.render(content || nothing, shown && this.#panelOf(shown).onKey)}`;
  }
}
