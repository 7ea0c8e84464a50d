import { css, html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { blankRecord } from '../../../core/forms/field-specs.js';
import { labelFor } from '../../../core/labels.js';
import { setAt, valueAt, type Row } from '../../../core/records.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import '../../../locales/en/chosen-list.js';
import type { StringKey } from '../../../locales/strings.js';
import { announce } from '../../../ui/element/announcement.js';
import type { ElementHost } from '../../../ui/element/host.js';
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
  @media (pointer: coarse) {
    .repeated > legend {
      margin-bottom: calc(44px - 1.2em);
    }
  }
`;

/** One array of the record, as it is drawn. */
interface RowSet {
  spec: FieldSpec;
  path: string;
  label: string;
  rows: Row[];
}

/** A button that moves a row by `step`, or with no step removes it. */
interface Tool {
  text: StringKey;
  part: string;
  sign: string;
  step?: number;
}

const TOOLS: Tool[] = [
  { text: 'moveUp', part: 'move-up', sign: '↑', step: -1 },
  { text: 'moveDown', part: 'move-down', sign: '↓', step: 1 },
  { text: 'removeRow', part: 'remove-row', sign: '✕' },
];

/** Draws an array as rows that can be added, moved and removed. A row's controls move with it, typing and all. */
export class RepeatableRows {
  readonly #host: ElementHost;
  readonly #draft: FormDraft;
  /** What tells each row's controls from the others', and the keys of each list as it was last drawn. */
  readonly #keys = new WeakMap<Row, object>();
  readonly #drawn = new Map<string, object[]>();
  /** The last move or removal, and the list that it was in. */
  #news?: { path: string; text: string };

  constructor(host: ElementHost, draft: FormDraft) {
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
    const inRow = element.querySelectorAll(':scope>.repeated')[at]?.querySelector<HTMLElement>(selector);
    (inRow ?? element.querySelector<HTMLElement>(':scope>div>[part=add-row]'))?.focus();
  }

  #renderTool(set: RowSet, at: number, { text, part, sign, step = 0 }: Tool): TemplateResult {
    const host = this.#host;
    const { rows, spec, label } = set;
    const to = at + step;
    const enabled = step ? to >= 0 && to < rows.length : rows.length > Number(spec.min ?? 0);
    const click = (event: MouseEvent): void => {
      // The second half of a double click would land on another row.
      if (!enabled || event.detail > 1) return;
      const taken = rows.splice(at, 1);
      if (step) rows.splice(to, 0, ...taken);
      const text = host.text(step ? 'moved' : 'removed', { title: name, position: to + 1, count: rows.length });
      this.#news = { path: set.path, text };
      this.#changed(set, event, to, `:scope>.tools>[part=${part}]`);
    };
    const name = host.text('rowNumber', { label, position: at + 1 });
    return html`<button type="button" part=${part} class="quiet" title=${host.text(text)}
      aria-label="${host.text(text)}: ${name}" aria-disabled=${!enabled} @click=${click}>${sign}</button>`;
  }

  #renderRow(set: RowSet, at: number, fields: unknown): TemplateResult {
    return html`<fieldset class="repeated">
      <legend><span class="unseen">${set.label} </span>${at + 1}</legend>
      <div class="tools" ?hidden=${set.spec.readonly}>${TOOLS.map((tool) => this.#renderTool(set, at, tool))}</div>
      <div class="stack">${fields}</div>
    </fieldset>`;
  }

  #renderAdd(set: RowSet): TemplateResult {
    const { rows, spec, label } = set;
    const room = rows.length < Number(spec.max ?? Infinity);
    const add = (event: Event): void => {
      if (!room) return;
      rows.push(blankRecord(spec.fields));
      this.#changed(set, event, rows.length - 1, '[name]:not([type=hidden])');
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
