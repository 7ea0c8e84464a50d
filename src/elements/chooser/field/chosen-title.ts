import { html, nothing, type TemplateResult } from 'lit';
import type { Wording } from '../../../ui/element/host.js';
import { linkFor } from '../../../ui/element/links.js';
import type { ChosenRecords } from '../chosen-records.js';

export interface TitleHost extends Wording {
  readonly records: ChosenRecords;
  readonly editUrl?: string;
  readonly inactive: boolean;
}

export function renderTitle(host: TitleHost, id: string): TemplateResult {
  const title = host.records.titleOf(id);
  const warning = host.records.get(id).unavailable && html` <span class="danger">${host.text('unavailable')}</span>`;
  return html`<bdi part="title" class=${title ? 'title' : 'title muted'}>${title ?? host.text('loading')}</bdi>${warning}`;
}

export function renderEditLink(host: TitleHost, id: string): unknown {
  const { row, unavailable } = host.records.get(id);
  const href = !unavailable && !host.inactive && linkFor(host.editUrl, id, row);
  if (!href) return nothing;
  const edit = host.text('edit');
  return html`<a part="edit" href=${href} target="_blank" aria-label="${edit}: ${host.records.titleOf(id)}">${edit}</a>`;
}
