import { css, html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Target } from '../../../core/access/types.js';
import { blankRecord } from '../../../core/forms/field-specs.js';
import { copyOfRow } from '../../../core/forms/row-copy.js';
import { labelFor } from '../../../core/labels.js';
import { setAt, valueAt, type Row } from '../../../core/records.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import '../../../locales/en/chosen-list.js';
import type { StringKey } from '../../../locales/strings.js';
import { allows } from '../../../ui/element/access.js';
import { announce } from '../../../ui/element/announcement.js';
import type { DataHost } from '../../../ui/element/source-controller.js';
import { restrictionOn } from '../../../ui/field/restriction.js';
import type { FormDraft } from '../form-draft.js';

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
  .tools svg {
    width: 1em;
    height: 1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linejoin: round;
    vertical-align: -0.15em;
  }
  .repeated > .hint {
    clear: both;
    margin-bottom: 0.6em;
  }
  @media (pointer: coarse) {
    .repeated > legend {
      margin-bottom: calc(44px - 1.2em);
    }
  }
`;

export interface RowsHost extends DataHost {
  /** The record as access rules see it. */
  readonly target: Target;
}

const FIRST_CONTROL = '[name]:not([type=hidden],:disabled,[readonly])';

/** One array of the record, as it is drawn. */
interface RowSet {
  spec: FieldSpec;
  path: string;
  label: string;
  rows: Row[];
}

/** One of a row's buttons. */
interface Tool {
  text: StringKey;
  part: string;
  sign: unknown;
  enabled: boolean;
  run(event: Event): void;
}

const COPY_SIGN = html`<svg viewBox="0 0 20 20" aria-hidden="true"><path d="M7 7h10v10H7zM13 4V3H3v10h1"></path></svg>`;

const hasRoom = ({ rows, spec }: RowSet): boolean => rows.length < Number(spec.max ?? Infinity);

/** Draws an array as rows that can be added, copied, moved and removed. A row's controls move with it, typing and all. */
export class RepeatableRows {
  readonly #host: RowsHost;
  readonly #draft: FormDraft;
  /** What tells each row's controls from the others', and the keys of each list as it was last drawn. */
  readonly #keys = new WeakMap<Row, object>();
  readonly #drawn = new Map<string, object[]>();
  /** What a copy lacks of its original. It is said in that row until the record is saved. */
  readonly #notes = new WeakMap<Row, string>();
  /** The last move, copy or removal, and the list that it was in. */
  #news?: { path: string; text: string };

  constructor(host: RowsHost, draft: FormDraft) {
    (this.#host = host).adopt(styles);
    this.#draft = draft;
  }

  /** Shows the changed rows, then moves the focus to what `selector` finds in row `at`, or else to the Add button. */
  async #changed({ path, rows }: RowSet, event: Event, at: number, selector: string): Promise<void> {
    const element = (event.target as Element).closest('[data-rows]')!;
    setAt(this.#draft.start, path, rows);
    // Rows are renamed one by one, and radio buttons that shared a name for a moment would untick each other.
    for (const radio of element.querySelectorAll('[type=radio]')) radio.removeAttribute('name');
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    const inRow = element.querySelectorAll(':scope>.repeated')[at]?.querySelectorAll<HTMLElement>(selector) ?? [];
    const usable = [...inRow].find((one) => !restrictionOn(one) && one.checkVisibility());
    (usable ?? element.querySelector<HTMLElement>(':scope>div>[part=add-row]'))?.focus();
  }

  #nameOf({ label }: RowSet, at: number): string {
    return this.#host.text('rowNumber', { label, position: at + 1 });
  }

  /** Moves a row by `step`, or with no step removes it. */
  #shiftTool(set: RowSet, at: number, step: number, look: Pick<Tool, 'text' | 'part' | 'sign'>): Tool {
    const { rows, spec, path } = set;
    const to = at + step;
    const run = (event: Event): void => {
      const taken = rows.splice(at, 1);
      if (step) rows.splice(to, 0, ...taken);
      const values = { title: this.#nameOf(set, at), position: to + 1, count: rows.length };
      this.#news = { path, text: this.#host.text(step ? 'moved' : 'removed', values) };
      this.#changed(set, event, to, `:scope>.tools>[part=${look.part}]`);
    };
    return { ...look, run, enabled: step ? to >= 0 && to < rows.length : rows.length > Number(spec.min ?? 0) };
  }

  /** Puts a copy of a row, as its controls now show it, below that row. */
  #duplicate(set: RowSet, at: number, event: Event): void {
    const host = this.#host;
    const { rows, spec, path } = set;
    const { row, leftOut } = copyOfRow(valueAt(this.#draft.read(), `${path}.${at}`) as Row, spec.fields, {
      idField: host.data.source?.idField,
      allows: (field) => allows(host, field, host.target),
    });
    const note = leftOut.length ? host.text('notCopied', { fields: leftOut.join(', ') }) : '';
    const copied = host.text('duplicated', { title: this.#nameOf(set, at), position: at + 2 });
    rows.splice(at + 1, 0, row);
    this.#notes.set(row, note);
    this.#news = { path, text: `${copied} ${note}`.trim() };
    this.#changed(set, event, at + 1, FIRST_CONTROL);
  }

  #toolsOf(set: RowSet, at: number): Tool[] {
    const duplicate = (event: Event): void => this.#duplicate(set, at, event);
    return [
      this.#shiftTool(set, at, -1, { text: 'moveUp', part: 'move-up', sign: '↑' }),
      this.#shiftTool(set, at, 1, { text: 'moveDown', part: 'move-down', sign: '↓' }),
      { text: 'duplicateRow', part: 'duplicate-row', sign: COPY_SIGN, enabled: hasRoom(set), run: duplicate },
      this.#shiftTool(set, at, 0, { text: 'removeRow', part: 'remove-row', sign: '✕' }),
    ];
  }

  #renderTool(set: RowSet, at: number, { text, part, sign, enabled, run }: Tool): TemplateResult {
    const action = this.#host.text(text);
    // The second half of a double click would land on another row, or make a second copy.
    const click = (event: MouseEvent): unknown => enabled && event.detail < 2 && run(event);
    return html`<button type="button" part=${part} class="quiet" title=${action}
      aria-label="${action}: ${this.#nameOf(set, at)}" aria-disabled=${!enabled} @click=${click}>${sign}</button>`;
  }

  #renderRow(set: RowSet, at: number, fields: unknown): TemplateResult {
    const note = this.#notes.get(set.rows[at]!);
    return html`<fieldset class="repeated">
      <legend><span class="unseen">${set.label} </span>${at + 1}</legend>
      <div class="tools" ?hidden=${set.spec.readonly}>${this.#toolsOf(set, at).map((tool) => this.#renderTool(set, at, tool))}</div>
      ${note ? html`<div class="hint">${note}</div>` : nothing}
      <div class="stack">${fields}</div>
    </fieldset>`;
  }

  #renderAdd(set: RowSet): TemplateResult {
    const { rows, spec, label } = set;
    const room = hasRoom(set);
    const add = (event: Event): void => {
      if (!room) return;
      rows.push(blankRecord(spec.fields));
      this.#changed(set, event, rows.length - 1, FIRST_CONTROL);
    };
    const text = this.#host.text('addRow');
    return html`<div ?hidden=${spec.readonly}>
      <button type="button" part="add-row" aria-label="${text}: ${label}" aria-disabled=${!room} @click=${add}>${text}</button>
    </div>`;
  }

  /** After a save the rows are all new objects. They take over the controls in their places, which keep the focus. */
  #keysOf(rows: Row[], path: string): object[] {
    const handedDown = rows.some((row) => this.#keys.has(row)) ? [] : (this.#drawn.get(path) ?? []);
    const keys = rows.map((row, at) => this.#keys.get(row) ?? handedDown[at] ?? {});
    rows.forEach((row, at) => this.#keys.set(row, keys[at]!));
    this.#drawn.set(path, keys);
    return keys;
  }

  render(spec: FieldSpec, path: string, fieldsOf: (row: number) => unknown): TemplateResult {
    const stored = valueAt(this.#draft.start, path);
    const rows = Array.isArray(stored) ? (stored as Row[]) : [];
    const set = { spec, path, rows, label: spec.label ?? labelFor(spec.name!) };
    const news = this.#news?.path === path ? this.#news : undefined;
    const renderRow = (_: object, at: number): TemplateResult => this.#renderRow(set, at, fieldsOf(at));
    return html`<fieldset part="field" tabindex="-1" data-generated data-rows=${path} data-count=${rows.length}
      data-min=${spec.min ?? (spec.required ? 1 : 0)} data-max=${spec.max ?? nothing} ?disabled=${spec.readonly}>
      <legend>${set.label}</legend>
      ${spec.help ? html`<div class="hint">${spec.help}</div>` : nothing}
      ${spec.warning ? html`<div part="warning" class="notice" role="note">${spec.warning}</div>` : nothing}
      ${repeat(this.#keysOf(rows, path), (key) => key, renderRow)}${this.#renderAdd(set)}${announce(news?.text, news ?? '')}
    </fieldset>`;
  }
}
