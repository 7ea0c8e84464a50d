import { html, type TemplateResult } from 'lit';
import type { Row } from '../../core/records.js';
import { linkFor } from '../../ui/element/links.js';
import { OnDemand } from '../../ui/element/on-demand.js';
import type { ShownColumn } from '../../ui/list/column.js';
import { renderTable, type CellWrapper } from '../../ui/list/table.js';
import type { TreeBrowser } from '../../ui/list/tree/tree-browser.js';
import type { TreeRoot } from '../../ui/list/tree/tree-root.js';
import {
  actionsOf,
  mayRun,
  renderAction,
  type ActionsHost,
  type ActionStarter,
  type ReadyAction,
} from './actions/actions.js';
import type { ActionMenu } from './actions/action-menu.js';
import type { CellEditing, EditingHost } from './cells/cell-editing.js';
import type { ColumnChoices } from './column-choices.js';

/** A row with more actions than this has them in a menu. */
const MAX_BUTTONS = 2;

/** Plain text has no nodes worth keeping, and is quicker to draw by itself. */
const asYetUnwrapped: CellWrapper = (content) => (typeof content === 'string' ? content : [content]);

interface TableHost extends ActionsHost, ActionStarter, EditingHost {
  readonly editUrl?: string;
  readonly hierarchy: TreeRoot;
  readonly columnChoices: ColumnChoices;
}

/** A listing's rows, each with its link, its tick box, its actions and the way to its children. */
export class ListingTable {
  readonly menu: OnDemand<ActionMenu>;
  readonly cells: OnDemand<CellEditing>;
  readonly #host: TableHost;

  constructor(host: TableHost) {
    this.#host = host;
    this.menu = new OnDemand(host, async () => new (await import('./actions/action-menu.js')).ActionMenu(host));
    this.cells = new OnDemand(host, async () => new (await import('./cells/cell-editing.js')).CellEditing(host));
  }

  /** The rows do not wait for the code that edits them. */
  #editable(column: ShownColumn): CellWrapper | undefined {
    const { data } = this.#host;
    if (!column.editable || !data.source?.update || !data.supports({ change: 'update' })) return;
    return this.cells.get()?.wrapperFor(column) ?? asYetUnwrapped;
  }

  #renderMain(content: unknown, row: Row, tree?: TreeBrowser): unknown {
    const { data, editUrl } = this.#host;
    const href = editUrl && linkFor(editUrl, data.idOf(row), row);
    const main = href ? html`<a part="edit" href=${href}>${content || data.titleOf(row)}</a>` : content;
    if (!tree) return main;
    // Beside the title, where a wide table cannot push it out of sight.
    const path = tree.renderPath(row);
    return html`<div class="branch">
      <div>${main}${path && html` <div class="hint">${path}</div>`}</div>${tree.renderDescend(row)}
    </div>`;
  }

  #renderActions(row: Row, all: ReadyAction[], label: string): unknown {
    const host = this.#host;
    const actions = all.filter((action) => mayRun(host, action, row));
    const title = host.data.titleOf(row);
    if (actions.length <= MAX_BUTTONS) return actions.map((action) => renderAction(host, action, [row], title));
    const toggle = async (event: Event): Promise<void> => {
      const button = event.currentTarget as HTMLElement;
      const menu = await this.menu.load();
      menu?.toggle(button, { label: title, entries: menu.entriesFor(actions, [row]), row });
    };
    return html`<button type="button" part="more" class="quiet" aria-haspopup="menu" aria-label="${label}: ${title}"
      aria-expanded=${this.menu.get()?.row === row} @click=${toggle}>⋯</button>`;
  }

  /** What the table is called, with the level that it shows. */
  nameIn(tree?: TreeBrowser): string {
    return [this.#host.label || this.#host.text('records'), tree?.levelName].filter(Boolean).join(', ');
  }

  render(tree?: TreeBrowser, stacked?: boolean): TemplateResult {
    const host = this.#host;
    const actions = actionsOf(host).filter(({ only }) => only !== 'bulk');
    const label = host.text('actions');
    const cell = (row: Row): unknown => this.#renderActions(row, actions, label);
    const cells = this.cells.value;
    const table = renderTable(host.list, {
      label: this.nameIn(tree),
      stacked,
      columns: () => host.columnChoices.visible(),
      main: (content, row) => this.#renderMain(content, row, tree),
      editable: (column) => this.#editable(column),
      arrange: (rows, columns) => this.cells.value?.arrange(rows, columns) ?? rows,
      trail: actions.length ? { head: html`<span class="unseen">${label}</span>`, cell } : undefined,
      message: host.renderError(host.hierarchy.error) ?? tree?.message,
      ...(host.selectable && host.selection.tableOptions),
    });
    return html`${cells?.renderSetAside()}${table}${cells?.renderNews()}${this.menu.value?.render()}`;
  }
}
