import { html, nothing } from 'lit';
import { renderNamedIcon } from '../../../ui/element/icons.js';
import { linkFor } from '../../../ui/element/links.js';
import type { ChosenRecords } from '../chosen-records.js';
import { descriptionOf, renderPicture, type LookHost } from '../record-look.js';

/** Draws a pick in the chooser's stead. */
export type PickLook = Record<'renderTitle' | 'renderEdit' | 'renderPicture', (value: string) => unknown>;

export interface TitleHost extends LookHost {
  /** Set in a chooser with `kinds`, where a pick looks as its kind says. */
  readonly byKind?: PickLook;
  readonly records: ChosenRecords;
  readonly editUrl?: string;
  readonly editable: boolean;
  readonly inactive: boolean;
  /** The button that opens a pick in a form, if the user may. */
  renderEditButton(id: string): unknown;
}

export const renderPickPicture = (host: TitleHost, id: string): unknown =>
  host.byKind?.renderPicture(id) ?? renderPicture(host, host.records.get(id).row);

/** A pick's title and description, on one line. `kind` stands before them. */
export function renderTitle(host: TitleHost, id: string, kind?: unknown): unknown {
  if (host.byKind) return host.byKind.renderTitle(id);
  const { records } = host;
  const [title, description] = [records.titleOf(id), records.noteOn(id) ?? descriptionOf(host, records.get(id).row)];
  return html`<span class="named" title=${[title, description].filter(Boolean).join('\n')}>
    ${kind}<bdi part="title" class=${title ? 'title' : 'title muted'}>${title ?? host.text('loading')}</bdi>
    ${records.isUnknown(id) ? html`<span class="danger">${host.text('unavailable')}</span>` : nothing}
    ${description && html`<bdi class="hint">${description}</bdi>`}
  </span>`;
}

/** The way to edit a pick: in a dialog, else on a page of its own. */
export function renderEdit(host: TitleHost, id: string): unknown {
  if (host.byKind) return host.byKind.renderEdit(id);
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
