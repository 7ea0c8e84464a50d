import { html, nothing, type TemplateResult } from 'lit';
import { renderIcon, renderNamedIcon } from '../../../ui/element/icons.js';
import { renderDescription, type FieldState } from '../../../ui/field/field-state.js';
import { MESSAGE_SLOT } from '../../../ui/field/host-messages.js';
import { renderEdit, renderPickPicture, renderTitle, type TitleHost } from './chosen-title.js';

/** The chooser as it stands on a page: one bordered field, with the pick at its start and the actions at its end. */

/** More picks than this are left for the list to name. */
const MOST_NAMED = 10;

export interface FieldHost extends TitleHost {
  readonly held: string[];
  readonly several: boolean;
  readonly locked: boolean;
  readonly childElementCount: number;
  readonly layout?: string;
  optionTitle(value: string): string | undefined;
  open(): unknown;
  focus(): void;
  pick(ids: readonly string[]): void;
}

/** What the element has worked out, and what loads on demand. */
export interface FieldParts {
  label: string;
  state: FieldState;
  /** Which linked field must be filled in first. */
  hint?: string;
  /** The picks, if there are several. */
  list?: unknown;
  /** The typeahead's text box. */
  input?: unknown;
  /** Gets the modal ready. */
  warm(): void;
}

function renderActions(host: FieldHost, { label, state, list, input, warm }: FieldParts): TemplateResult {
  const { held, locked, inactive } = host;
  const named = (text: string): string => (label ? `${text}: ${label}` : text);
  const [open, clear] = [host.text(held.length ? 'change' : 'choose'), host.text('clear')];
  const clearByUser = (): void => {
    host.focus();
    host.pick([]);
  };
  const clearButton = html`<button type="button" part="clear" class="tool" aria-label=${named(clear)} title=${clear}
    @click=${clearByUser}>${renderNamedIcon('clear', clear)}</button>`;
  return html`<span class="actions">
    <button type="button" part="open" aria-haspopup="dialog" aria-label=${named(open)} title=${input ? open : nothing}
      aria-describedby="value help" aria-invalid=${(state.invalid && !input) || nothing} ?disabled=${inactive} aria-disabled=${(locked && !inactive) || nothing}
      @click=${() => host.open()} @pointerenter=${warm} @focus=${warm}>${input ? renderNamedIcon('browse', open) : open}</button>
    ${held.length && !locked ? clearButton : nothing}${held.length && !list ? renderEdit(host, held[0]!) : nothing}
  </span>`;
}

function renderValue(host: FieldHost, { list }: FieldParts): TemplateResult {
  const [id] = host.held;
  const summary = list ? host.text('selected', { count: host.held.length }) : host.text('nothingChosen');
  return html`<span id="value">${id === undefined || list ? html`<span class="named muted"><bdi>${summary}</bdi></span>` : renderTitle(host, id)}</span>`;
}

/** Who the picks are, and what a button has no attribute for. Orca does not say `aria-required` of a combobox either. */
function describe(host: FieldHost, { state, hint, list, input }: FieldParts): string {
  const { held } = host;
  const titles = list ? held.slice(0, MOST_NAMED).map((id) => host.optionTitle(id) ?? id) : [];
  const sentences = [
    titles.length && titles.join(', ') + (held.length > MOST_NAMED ? ', …' : '.'),
    state.required && host.text('isRequired'),
    host.locked && !host.inactive && host.text('readOnly'),
    // It is there before the form is tried: a description that changes under the focus is read twice.
    (state.invalid || !input) && state.problem,
    hint,
    state.description,
  ];
  return sentences.filter(Boolean).join(' ');
}

/** A combobox looks like any other text box, unless it is given an icon. */
function renderLead(host: FieldHost, { input }: FieldParts): unknown {
  const [id = ''] = host.several ? [] : host.held;
  const picture = host.byKind || host.records.get(id).row ? renderPickPicture(host, id) : nothing;
  return picture !== nothing ? picture : html`<slot name="icon">${input ? nothing : renderIcon('record')}</slot>`;
}

export function renderClosedField(host: FieldHost, parts: FieldParts): TemplateResult {
  const { list, input } = parts;
  const tokens = !!(list && input);
  const enter = (event: Event): unknown => {
    if ((event.target as Element).closest('button,a,input,[popover]')) return;
    return input ? host.focus() : host.open();
  };
  return html`<div part="field" class="box" ?data-locked=${host.locked} ?data-pictures=${host.layout === 'grid' && !input}>
    <div class="bar" ?data-typeahead=${!!input} @click=${enter} @pointerenter=${input ? nothing : parts.warm}>
      <span class="lead-in">${renderLead(host, parts)}</span>
      <div class=${tokens ? 'pick-area tokens' : 'pick-area'}>${tokens ? list : nothing}${renderValue(host, parts)}${input}</div>
      ${renderActions(host, parts)}
    </div>
    ${tokens ? nothing : list}
  </div>
  ${renderDescription(describe(host, parts))}
  ${host.childElementCount > 1 ? html`<slot name=${MESSAGE_SLOT}></slot>` : nothing}`;
}
