import { html, nothing, type TemplateResult } from 'lit';
import { pathOf } from '../../../core/forms/record-edits.js';
import { labelFor } from '../../../core/labels.js';
import { UnreadableFile } from '../../../core/source/readable-files.js';
import type { SourceError } from '../../../core/source/source-error.js';
import type { StringKey } from '../../../locales/strings.js';
import { about, alarm } from '../../../ui/element/announcement.js';
import type { ElementHost } from '../../../ui/element/host.js';
import type { DataHost } from '../../../ui/element/source-controller.js';
import { PIPIT_FIELDS } from '../../../ui/field/pipit-field.js';
import { isConcealed, restrictionOn } from '../../../ui/field/restriction.js';
import { reveal } from '../../../ui/field/reveal.js';
import { describeBy, nameForPeople, placeAfter, rowListsIn, type FormField } from '../form-fields.js';

/** Something that stopped a save. `control` is the field or set of rows that it is about, if any. */
export interface Fault {
  message: string;
  control?: HTMLElement;
  path?: string;
}

let lastNote = 0;

const nameOf = ({ control, path }: Fault): string =>
  (control && nameForPeople(control)) || (path && labelFor(path)) || '';

export const controlsByPath = (host: ElementHost, fields: FormField[]): Map<string, HTMLElement> =>
  new Map([...fields.map(({ path, control }) => [path, control] as const), ...rowListsIn(host.renderRoot)]);

/** Where a server's errors belong: each on its field, or else on the nearest field or rows that contain it. */
export function faultsFrom(error: unknown, host: DataHost, fields: FormField[]): Fault[] {
  const { fieldErrors = {}, detail = '' } = error as SourceError;
  const controls = controlsByPath(host, fields);
  const controlAt = (path: string): HTMLElement | undefined =>
    controls.get(path) ??
    controls.get(`${path}_id`) ??
    (path.includes('.') ? controlAt(path.replace(/\.[^.]*$/, '')) : undefined);
  const faults: Fault[] = Object.entries(fieldErrors).map(([name, messages]) => ({
    path: name,
    control: controlAt(pathOf(name)),
    message:
      error instanceof UnreadableFile ? host.text('unreadableFile', { name: error.fileName }) : messages.join(' '),
  }));

  // Django REST Framework reports a duplicate within the site on no field, but lists the fields in its message.
  const together = /\w+(, \w+)+/.exec(detail)?.[0].split(', ') ?? [];
  const duplicated = together.includes(host.data.siteField) ? together.filter((name) => controls.has(name)) : [];
  if (duplicated.length)
    return [...faults, ...duplicated.map((name) => ({ control: controls.get(name), message: host.text('duplicate') }))];
  return faults.length ? [...(detail ? [{ message: detail }] : []), ...faults] : [{ message: host.explain(error) }];
}

/** Shows faults beside their fields, in generated markup and the author's alike, and in a summary. */
export class FormErrors {
  faults: Fault[] = [];
  #heading: StringKey = 'notSaved';
  /** The focus goes to a field and not to the summary, which is therefore announced. */
  #isAside = false;
  readonly #host: ElementHost;
  readonly #undo = new Map<Element, () => void>();

  constructor(host: ElementHost) {
    this.#host = host;
  }

  show(faults: Fault[], heading: StringKey = 'notSaved'): void {
    this.#heading = heading;
    this.#isAside = false;
    for (const control of this.#undo.keys()) this.clear(control);
    // A field that this user cannot see is not pointed at.
    this.faults = faults.map((fault) =>
      fault.control && (restrictionOn(fault.control)?.hidden || isConcealed(fault.control))
        ? { ...fault, control: undefined }
        : fault,
    );
    for (const control of new Set(this.faults.map((fault) => fault.control))) if (control) this.#mark(control);
    this.#host.requestUpdate();
  }

  /** Shows what the browser has found wrong, and goes to the first such field. */
  async showAndGoToFirst(faults: Fault[]): Promise<void> {
    this.show(faults);
    this.#isAside = !!faults[0]?.control;
    if (faults.length) await this.goTo(faults[0]!.control);
  }

  /** Takes the message off a field that the user is now correcting. */
  clear(control: Element): void {
    this.#undo.get(control)?.();
    this.#undo.delete(control);
  }

  async goTo(control?: HTMLElement): Promise<void> {
    if (control) reveal(control);
    await this.#host.updateComplete;
    (control ?? this.#host.renderRoot.querySelector<HTMLElement>('.summary'))?.focus();
  }

  #mark(control: HTMLElement): void {
    const note = document.createElement('div');
    note.id = `pipit-error-${++lastNote}`;
    note.className = 'pipit-field-error';
    note.part.add('field-error');
    note.style.color = 'var(--_danger)';
    note.textContent = this.faults
      .filter((fault) => fault.control === control)
      .map(({ message }) => message)
      .join(' ');
    placeAfter(control, note);
    const marked = (control.matches(PIPIT_FIELDS) && control.querySelector('input')) || control;
    describeBy(marked, note.id, true);
    marked.setAttribute('aria-invalid', 'true');
    this.#undo.set(control, () => {
      note.remove();
      marked.removeAttribute('aria-invalid');
      describeBy(marked, note.id, false);
    });
  }

  /** `more` goes at its end. */
  renderSummary(more?: unknown): unknown {
    const host = this.#host;
    const line = (fault: Fault): TemplateResult => {
      const [{ control }, text] = [fault, about(nameOf(fault), fault.message)];
      return html`<li>${control ? html`<button type="button" @click=${() => this.goTo(control)}>${text}</button>` : text}</li>`;
    };
    if (!this.faults.length) return nothing;
    const names = this.faults.map(nameOf).filter(Boolean);
    const causes = this.faults.filter((fault) => !nameOf(fault)).map(({ message }) => message);
    const fields = [...new Set(names)].join(', ');
    const [heading, count] = [
      host.text(this.#heading),
      fields && host.text('fieldErrors', { count: names.length, fields }),
    ];
    const said = [heading, count, ...causes].filter(Boolean).join(' ');
    return html`<div part="error" class="summary" role="group" aria-label=${said} tabindex="-1">
      <p><b>${heading}</b> ${count}</p>
      <ul>${this.faults.map(line)}</ul>${more}
    </div>${this.#isAside ? alarm(said, this.faults) : nothing}`;
  }
}
