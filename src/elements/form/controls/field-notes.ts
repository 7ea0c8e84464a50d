import { html, render } from 'lit';
import { isZoned } from '../../../core/forms/values/datetime.js';
import { valueAt } from '../../../core/records.js';
import { about, alarm } from '../../../ui/element/announcement.js';
import { OnDemand } from '../../../ui/element/on-demand.js';
import type { DataHost } from '../../../ui/element/source-controller.js';
import { CONCEALED } from '../../../ui/field/restriction.js';
import type { FormDraft } from '../form-draft.js';
import { describeBy, isInSeveralBranches, nameForPeople, placeAfter, type FormField } from '../form-fields.js';
import { lengthProblem } from './long-text.js';

let lastNote = 0;

const renderWarning = ({ dataset: { warning } }: HTMLElement): unknown =>
  warning && html`<div part="warning" class="notice" role="note">${warning}</div>`;

/** What is said under a field, in generated markup and the author's alike: its warning, zone, file, or why it is locked. */
export class FieldNotes {
  /** Loads with the first file field. */
  readonly files: OnDemand<typeof import('./file-notes.js')>;
  readonly #host: DataHost;
  readonly #draft: FormDraft;
  readonly #notes = new Map<Element, HTMLElement>();
  /** Controls that have been disabled here, and not by their author. */
  readonly #locked = new WeakSet<Element>();

  constructor(host: DataHost, draft: FormDraft) {
    this.#host = host;
    this.#draft = draft;
    this.files = new OnDemand(host, () => import('./file-notes.js'));
  }

  /** Call after the controls have been filled or changed. */
  update(): void {
    const shown = new Set<Element>();
    for (const field of this.#draft.fields.filter(({ control }) => control.type !== 'hidden')) {
      const { control } = field;
      if (control.type === 'password' && !control.hasAttribute('autocomplete')) control.autocomplete = 'new-password';
      const reason = this.#renderReason(field);
      this.#lock(field, !!reason);
      const notes = [
        reason,
        this.#renderLength(field),
        this.#renderFile(field),
        this.#renderZone(field),
        renderWarning(control),
      ].filter(Boolean);
      if (!notes.length) continue;
      shown.add(control);
      render(notes, this.#noteOf(field));
    }
    for (const [control, note] of this.#notes) {
      if (shown.has(control)) continue;
      describeBy(control, note.id, false);
      note.remove();
      this.#notes.delete(control);
    }
  }

  #noteOf({ control, controls }: FormField): HTMLElement {
    let note = this.#notes.get(control);
    if (!note) {
      note = Object.assign(document.createElement('div'), {
        id: `pipit-note-${++lastNote}`,
        className: 'pipit-field-note',
      });
      this.#notes.set(control, note);
      placeAfter(controls.at(-1)!, note);
    }
    note.hidden = control.hasAttribute(CONCEALED);
    describeBy(control, note.id, true);
    return note;
  }

  #lock({ controls }: FormField, locked: boolean): void {
    for (const control of controls) {
      if (locked && !control.disabled) this.#locked.add(control);
      if (this.#locked.has(control)) control.disabled = locked;
      if (!locked) this.#locked.delete(control);
    }
  }

  /** Why a field cannot be used. */
  #renderReason(field: FormField): unknown {
    const { control, path } = field;
    const host = this.#host;
    if (control.type === 'file' && !host.data.supports({ upload: true }))
      return html`<div class="hint">${host.text('noUploads')}</div>`;
    if (!this.#draft.unfit.has(control)) return;
    const cause = `two fields are named "${path}". Keep one, with a condition that covers both.`;
    if (isInSeveralBranches(field)) return host.renderError(host.text('badAttribute', { attribute: 'when', cause }));
    const stored = valueAt(this.#draft.start, path);
    const text = typeof stored === 'string' ? stored : JSON.stringify(stored, null, 2);
    return html`<div class="hint">${host.text('cannotHold')}</div><pre>${control.type === 'password' ? '•••' : text}</pre>`;
  }

  /** A stored text that is too long stops no save, and a save's own message says the same as this. */
  #renderLength({ control, path }: FormField): unknown {
    const isTyped = control.value !== valueAt(this.#draft.saved, path);
    const problem = isTyped && !control.ariaInvalid && lengthProblem(control, this.#host);
    // It is said when the limit is passed, and not again at each key.
    return problem && html`<div class="danger">${problem}</div>${alarm(about(nameForPeople(control), problem), true)}`;
  }

  #renderFile({ control, path }: FormField): unknown {
    return (
      control.type === 'file' &&
      this.files.get()?.renderFileNotes(control, valueAt(this.#draft.start, path), this.#host)
    );
  }

  #renderZone(field: FormField): unknown {
    if (field.control.type !== 'datetime-local') return;
    const { context } = this.#draft.fieldValue(field);
    const { timeZone = 'local' } = context;
    const isNamed = timeZone !== 'local' && timeZone !== 'none';
    if (!isNamed && !isZoned(context)) return;
    const zone = isNamed ? timeZone : new Intl.DateTimeFormat().resolvedOptions().timeZone;
    return html`<div class="hint">${this.#host.text('inZone', { zone: zone.replaceAll('_', ' ') })}</div>`;
  }
}
