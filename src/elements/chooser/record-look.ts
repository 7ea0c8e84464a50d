/** A record as people know it: its picture, title and description. */
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isObject, valueAt, type Row } from '../../core/records.js';
import { isTemplate, wordsAt } from '../../core/titles.js';
import { renderIcon } from '../../ui/element/icons.js';
import { linkFor, safeImageUrl } from '../../ui/element/links.js';
import type { DataHost } from '../../ui/element/source-controller.js';

export interface LookHost extends DataHost {
  readonly descriptionField?: string;
  readonly imageField?: string;
}

/** Files that a browser cannot draw, and that are not worth fetching to find that out. */
const NO_PICTURE = /\.(pdf|docx?|xlsx?|pptx?|od[tsp]|rtf|txt|csv|json|zip|gz|mp[34]|mov|webm|wav|ogg)$/i;

export const descriptionOf = ({ descriptionField, language }: LookHost, row?: Row): string =>
  row && descriptionField ? wordsAt(row, descriptionField, language) : '';

function pictureUrl(host: LookHost, row: Row, field: string): string | undefined {
  if (isTemplate(field)) return linkFor(field, host.data.idOf(row), row);
  const value = valueAt(row, field);
  const url = isObject(value) ? (value.url ?? value.source_url) : value;
  return typeof url === 'string' ? safeImageUrl(url) : undefined;
}

/** A thumbnail. In place of one that is missing or fails, there is an icon, with the kind of file if that is known. */
export function renderPicture(host: LookHost, row: Row | undefined, field = host.imageField): unknown {
  if (!field) return nothing;
  const url = row && pictureUrl(host, row, field);
  const kind = NO_PICTURE.exec(url?.replace(/[?#].*/, '') ?? '')?.[1];
  const hide = (event: Event): unknown => ((event.target as HTMLElement).hidden = true);
  const image = url && !kind && keyed(url, html`<img part="image" alt="" loading="lazy" src=${url} @error=${hide} />`);
  return html`<span class="picture" aria-hidden="true" data-kind=${kind ?? nothing}>${image || nothing}${renderIcon('record')}</span>`;
}

/** A row or a suggestion: the picture, and beside it the title over any further lines. */
export const renderRecord = (picture: unknown, title: unknown, ...lines: unknown[]): TemplateResult =>
  html`<span class="record">${picture}<span class="lines"><bdi>${title}</bdi>${lines.map((line) => line && html` <span class="hint">${line}</span>`)}</span></span>`;
