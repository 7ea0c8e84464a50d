import { css, html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { blankRecord, setAt } from '../../core/forms/record-edits.js';
import { labelFor } from '../../core/labels.js';
import { valueAt, type Row } from '../../core/records.js';
import type { FieldSpec } from '../../core/source/field-spec.js';
import type { FormDraft } from './form-draft.js';
import type { PipitForm } from './form.js';

const styles = css`
  .repeated {
    position: relative;
    margin: 0.25em 0 0.6em;
    padding: 0.6em 0.9em 0.9em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .repeated > legend {
    float: inline-start;
    margin-bottom: 0.6em;
    color: var(--_muted);
  }
  .repeated > .stack {
    clear: both;
  }
  .tools {
    position: absolute;
    inset-block-start: 0.2em;
    inset-inline-end: 0.2em;
  }
`;

/** Draws an array as rows that can be added, moved and removed. A row's controls move with it, typing and all. */
export class RepeatableRows {
  readonly #host: PipitForm;
  readonly #draft: FormDraft;

  constructor(host: PipitForm, draft: FormDraft) {
    (this.#host = host).adopt(styles);
    this.#draft = draft;
  }

  render(spec: FieldSpec, path: string, fieldsOf: (row: number) => unknown): TemplateResult {
    const host = this.#host;
    const stored = valueAt(this.#draft.start, path);
    const rows = Array.isArray(stored) ? (stored as Row[]) : [];
    const label = spec.label ?? labelFor(spec.name!);

    /** Changes the rows, then moves the focus to what `selector` finds in row `at`, or else to the Add button. */
    const change = async (event: Event, edit: () => unknown, at: number, selector: string): Promise<void> => {
      const set = (event.target as Element).closest('[data-rows]')!;
      edit();
      setAt(this.#draft.start, path, rows);
      host.requestUpdate();
      await host.updateComplete;
      const row = set.querySelectorAll(':scope>.repeated')[at];
      (
        row?.querySelector<HTMLElement>(selector) ?? set.querySelector<HTMLElement>(':scope>div>[part=add-row]')
      )?.focus();
    };

    const renderRow = (_: Row, at: number): TemplateResult => {
      const name = host.text('rowNumber', { label, position: at + 1 });
      const button = (
        key: 'moveUp' | 'moveDown' | 'removeRow',
        part: string,
        sign: string,
        enabled: boolean,
        to: number,
      ): TemplateResult => {
        const edit = (): unknown =>
          key === 'removeRow' ? rows.splice(at, 1) : rows.splice(to, 0, ...rows.splice(at, 1));
        // The second half of a double click would land on another row.
        return html`<button type="button" part=${part} class="quiet" title=${host.text(key)} aria-label="${host.text(key)}: ${name}" aria-disabled=${!enabled}
          @click=${(event: MouseEvent) => enabled && event.detail < 2 && change(event, edit, to, `:scope>.tools>[part=${part}]`)}>${sign}</button>`;
      };
      return html`<fieldset class="repeated">
        <legend><span class="unseen">${label} </span>${at + 1}</legend>
        <div class="tools" ?hidden=${spec.readonly}>
          ${button('moveUp', 'move-up', '↑', at > 0, at - 1)}${button('moveDown', 'move-down', '↓', at < rows.length - 1, at + 1)}
          ${button('removeRow', 'remove-row', '✕', rows.length > Number(spec.min ?? 0), at)}
        </div>
        <div class="stack">${fieldsOf(at)}</div>
      </fieldset>`;
    };

    const room = rows.length < Number(spec.max ?? Infinity);
    const add = (event: Event): unknown =>
      room && change(event, () => rows.push(blankRecord(spec.fields)), rows.length, '[name]:not([type=hidden])');
    return html`<fieldset part="field" tabindex="-1" data-generated data-rows=${path} data-count=${rows.length} data-min=${spec.min ?? +!!spec.required} data-max=${spec.max ?? nothing} ?disabled=${spec.readonly}>
      <legend>${label}</legend>
      ${spec.help ? html`<div class="hint">${spec.help}</div>` : nothing}${repeat(rows, (row) => row, renderRow)}
      <div ?hidden=${spec.readonly}><button type="button" part="add-row" aria-label="${host.text('addRow')}: ${label}" aria-disabled=${!room} @click=${add}>${host.text('addRow')}</button></div>
    </fieldset>`;
  }
}
