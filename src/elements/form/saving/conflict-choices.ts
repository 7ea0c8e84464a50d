import { css, html, nothing, type TemplateResult } from 'lit';
import { merge, type Conflict } from '../../../core/forms/merge.js';
import { changesBetween, pick } from '../../../core/forms/record-edits.js';
import { labelFor } from '../../../core/labels.js';
import { copyOf, setAt, valueAt, type Row } from '../../../core/records.js';
import type { ElementHost } from '../../../ui/element/host.js';
import type { FormDraft } from '../form-draft.js';
import { isPermitted, nameForPeople } from '../form-fields.js';
import { controlsByPath } from './form-errors.js';
import { ValueWords } from './value-words.js';

const styles = css`
  .conflicts {
    padding: 0.75em 1em;
  }
  .conflict {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.4em 0.75em;
    margin-top: 0.75em;
  }
  .conflict > b {
    grid-column: 1 / -1;
  }
  .conflict > div {
    display: grid;
    grid-template-rows: auto 1fr auto;
    justify-items: start;
    gap: 0.3em;
    padding: 0.6em 0.75em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .conflict bdi {
    white-space: pre-wrap;
  }
`;

interface Question extends Conflict {
  ours: unknown;
}

/** Fields that two editors have changed. The form is not saved until one value has been chosen for each. */
export class ConflictChoices {
  #open: Question[] = [];
  #words?: ValueWords;
  readonly #host: ElementHost;
  readonly #draft: FormDraft;

  constructor(host: ElementHost, draft: FormDraft) {
    this.#host = host;
    this.#draft = draft;
    host.adopt(styles);
  }

  get pending(): boolean {
    return this.#open.length > 0;
  }

  /** The top-level fields that are still in question. */
  get #openFields(): string[] {
    return this.#open.map(({ path }) => path.split('.')[0]!);
  }

  clear(): void {
    this.#open = [];
  }

  /** Moves the form on to the latest record, with the typing on top, and asks about each field that both changed. */
  ask(latest: Row): void {
    const draft = this.#draft;
    const { changes, conflicts } = merge(draft.saved, draft.edits, latest, draft);
    // A field that this user may not change is not theirs to keep, and may not be theirs to see.
    const denied = draft.fields.filter((field) => !isPermitted(field)).map(({ path }) => path);
    this.#open = conflicts
      .filter(({ path }) => !denied.includes(path))
      .map((one) => ({ ...one, ours: valueAt(changes, one.path) }));
    this.#words = new ValueWords(this.#host, draft);
    draft.open(latest, false, changes, pick(draft.saved, this.#openFields));
    this.#host.requestUpdate();
  }

  async focus(): Promise<void> {
    await this.#host.updateComplete;
    this.#host.renderRoot.querySelector<HTMLElement>(this.pending ? '.conflicts' : '[part=save]')?.focus();
  }

  #choose(question: Question, theirs: boolean): void {
    const draft = this.#draft;
    const shown = draft.read();
    if (theirs) setAt(shown, question.path, copyOf(question.theirs));
    this.#open = this.#open.filter((one) => one !== question);
    const undecided = pick(draft.undecided, this.#openFields);
    draft.open(draft.saved, false, changesBetween(draft.saved, shown), undecided);
    this.#host.requestUpdate();
    this.focus();
  }

  #renderQuestion(question: Question): TemplateResult {
    const host = this.#host;
    const { path } = question;
    const control = controlsByPath(host, this.#draft.fields).get(path);
    const name = (control && nameForPeople(control)) || labelFor(path);
    const side = (theirs: boolean): TemplateResult => {
      const action = host.text(theirs ? 'useTheirs' : 'keepYours');
      // The second half of a double click would choose for the next field.
      const click = (event: MouseEvent): unknown => event.detail < 2 && this.#choose(question, theirs);
      return html`<div>
        <span class="hint">${host.text(theirs ? 'theirs' : 'yours')}</span>
        <bdi>${this.#words!.of(theirs ? question.theirs : question.ours, path) || host.text('noValue')}</bdi>
        <button type="button" aria-label="${action}: ${name}" @click=${click}>${action}</button>
      </div>`;
    };
    return html`<div part="conflict" class="conflict" role="group" aria-label=${name}><b>${name}</b>${side(false)}${side(true)}</div>`;
  }

  render(): unknown {
    if (!this.pending) return nothing;
    return html`<div class="conflicts notice" role="alert" tabindex="-1">
      ${this.#host.text('changedByOther')}${this.#open.map((question) => this.#renderQuestion(question))}
    </div>`;
  }
}
