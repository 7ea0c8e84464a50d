import { html, nothing, type TemplateResult } from 'lit';
import { extendOrder, toggleOrder } from '../../core/lists/list-state.js';
import type { ShownColumn } from './column.js';
import type { ListController } from './list-controller.js';

/** With `extend`, the column joins the order, where the source can sort by several. */
function sort(list: ListController, field: string, extend: boolean): void {
  const order = list.request?.order ?? [];
  const extended = extendOrder(order, field);
  list.change({
    order: extend && list.data.supports({ order: extended }) ? extended.join() : toggleOrder(order.join(), field),
  });
}

/** Not every browser tells a click that came from a key that Shift was down. */
const isShiftPress = ({ key, shiftKey }: KeyboardEvent): boolean => shiftKey && (key === 'Enter' || key === ' ');

export function renderHeading({ label, sortBy, type }: ShownColumn, list: ListController): TemplateResult {
  if (!sortBy) return html`<th scope="col" class=${type ?? ''}>${label}</th>`;
  const { host } = list;
  const order = list.request?.order ?? [];
  const at = order.findIndex((key) => key === sortBy || key === `-${sortBy}`);
  const direction = at < 0 ? undefined : order[at] === sortBy ? 'ascending' : 'descending';
  const rank = direction && order.length > 1 ? at + 1 : undefined;
  const onKey = (event: KeyboardEvent): void => {
    if (!isShiftPress(event)) return;
    event.preventDefault();
    if (event.type === 'keydown') sort(list, sortBy, true);
  };
  // ARIA lets one heading be sorted, so the later ones are described in words.
  const description = rank && host.text(direction === 'ascending' ? 'sortedUp' : 'sortedDown', { rank });
  const canExtend = at < 0 && order.length && list.data.supports({ order: [...order, sortBy] });
  return html`<th scope="col" class=${type ?? ''} aria-sort=${(!at && direction) || nothing} data-sort=${direction ?? nothing}
    @click=${(event: MouseEvent) => sort(list, sortBy, event.shiftKey)}>
    <button type="button" part="sort" data-rank=${rank ?? nothing} title=${description || (canExtend ? host.text('sortAlso') : nothing)}
      @keydown=${onKey} @keyup=${onKey}>${label}</button>
  </th>`;
}
