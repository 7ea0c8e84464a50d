import { html, nothing, type TemplateResult } from 'lit';
import { renderNamedIcon } from '../../../ui/element/icons.js';
import { linkFor } from '../../../ui/element/links.js';
import type { ChosenRecords } from '../chosen-records.js';
import { descriptionOf, type LookHost } from '../record-look.js';

export interface TitleHost extends LookHost {
  readonly records: ChosenRecords;
  readonly editUrl?: string;
  readonly editable: boolean;
  readonly inactive: boolean;
  /** The button that opens a pick in a form, if the user may. */
  renderEditButton(id: string): unknown;
}

/** A pick's title and description, on one line. */
export function renderTitle(host: TitleHost, id: string): TemplateResult {
  const { records } = host;
  const [title, description] = [records.titleOf(id), records.noteOn(id) ?? descriptionOf(host, records.get(id).row)];
  return html`<span class="named" title=${[title, description].filter(Boolean).join('\n')}>
    <bdi part="title" class=${title ? 'title' : 'title muted'}>${title ?? host.text('loading')}</bdi>
    ${records.isUnknown(id) ? html`<span class="danger">${host.text('unavailable')}</span>` : nothing}
    ${description && html`<bdi class="hint">${description}</bdi>`}
  </span>`;
}

/** The way to edit a pick: in a dialog, else on a page of its own. */
export function renderEdit(host: TitleHost, id: string): unknown {
  const { row, unavailable } = host.records.get(id);
  if (!(host.editUrl || host.editable) || host.records.isUnknown(id) || host.inactive) return nothing;
  const href = linkFor(host.editUrl, id, row);
  const edit = host.text('edit');
  const link =
    href &&
    html`<a part="edit" class="tool" href=${href} target="_blank" title=${edit}
    aria-label="${edit}: ${host.records.titleOf(id)}">${renderNamedIcon('edit', edit)}</a>`;
  return (unavailable ? undefined : host.renderEditButton(id)) ?? link;
}
