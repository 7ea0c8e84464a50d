import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { pageNumbers } from '../../core/lists/list-state.js';
import { about, announce } from '../element/announcement.js';
import type { ListController } from './list-controller.js';

/** The range on show, Previous and Next, page numbers if they are known, and the announcement of how many results the list has. */
export function renderPager(list: ListController, listName: string, { onlyIfPaged = false } = {}): TemplateResult {
  const { host, state, offset, rows, total, more, loading } = list;
  const range = rows.length
    ? host.text(total === undefined ? 'range' : 'rangeOf', { from: offset + 1, to: offset + rows.length, count: total })
    : '';
  const turn = (page: number, event: MouseEvent): void => {
    const root = (event.target as Node).getRootNode() as ShadowRoot;
    list.change({ page });
    const rowsBox = root.querySelector('.scroller');
    rowsBox?.scrollTo(0, 0);
    // On a phone the rows scroll with what is around them. The keyboard's focus has to stay in sight, though.
    if (event.detail && rowsBox && getComputedStyle(rowsBox).getPropertyValue('--_flowing')) rowsBox.scrollIntoView();
  };
  // Not `disabled`: a button disabled under the keyboard would drop the focus.
  const button = (name: 'previous' | 'next', page: number, enabled: boolean): TemplateResult =>
    html`<button type="button" part=${name} aria-disabled=${!enabled} @click=${(event: MouseEvent) => enabled && turn(page, event)}>${host.text(name)}</button>`;
  const hasNext = total === undefined ? more && !loading : state.page * (list.request?.limit ?? 0) < total;
  const last = total && list.request ? Math.ceil(total / list.request.limit) : 0;
  const number = (page?: number): TemplateResult =>
    page
      ? html`<button type="button" part="page" class="quiet" aria-label=${host.text('page', { page })}
          aria-current=${page === state.page ? 'page' : nothing} @click=${(event: MouseEvent) => turn(page, event)}>${page.toLocaleString(host.language)}</button>`
      : html`<span class="muted" aria-hidden="true">…</span>`;
  // By key, so that the button that was pressed keeps the focus as it moves.
  const numbers = repeat(last > 1 ? pageNumbers(state.page, last) : [], (page, at) => page ?? -at, number);
  const buttons = html`${button('previous', state.page - 1, state.page > 1)}
    <span class="pages">${numbers}</span>${button('next', state.page + 1, hasNext)}`;
  const isPaged = state.page > 1 || hasNext || more;
  return html`<div class="row pager" ?data-paged=${isPaged}>
    ${announce(about(listName, list.summary && offset ? `${list.summary}, ${range}` : list.summary))}
    <bdi class="muted">${range}</bdi>${isPaged || !onlyIfPaged ? buttons : nothing}
  </div>`;
}
