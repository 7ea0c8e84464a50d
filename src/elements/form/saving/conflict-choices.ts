import { css, html, nothing, type TemplateResult } from 'lit';
import { merge, type Conflict } from '../../../core/forms/merge.js';
import { changesBetween, pick, topField } from '../../../core/forms/record-edits.js';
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
    grid-template-columns: repeat(auto-fit, minmax(max(9em, 40%), 1fr));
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

/** A button's name has the start of a long value. The whole of it stands above the button. */
const TOO_LONG = /^(.{200}).+/su;

interface Disputed extends Conflict {
  ours: unknown;
}

/** One field, or linked ones that are decided together. */
interface Question {
  fields: Disputed[];
  /** Ours would change a linked field that this user may not. */
  onlyTheirs: boolean;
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
    return this.#open.flatMap(({ fields }) => fields.map(({ path }) => topField(path)));
  }

  clear(): void {
    this.#open = [];
  }

  /** Moves the form on to the latest record, with the typing on top, and asks about each field that both changed. */
  ask(latest: Row): void {
    const draft = this.#draft;
    const shown = draft.read();
    const base = draft.doubts.settle(draft.saved, shown, draft, latest);
    const { changes, conflicts } = merge(base, changesBetween(base, shown), latest, draft);
    // A field that this user may not change is not theirs to keep, and may not be theirs to see.
    const denied = draft.fields
      .filter((field) => !isPermitted(field) || field.control.matches(':disabled,[readonly]'))
      .map(({ path }) => path);
    const groups = new Map<string, Disputed[]>();
    for (const conflict of conflicts) {
      const { path, group = path } = conflict;
      groups.set(group, [...(groups.get(group) ?? []), { ...conflict, ours: valueAt(changes, path) }]);
    }
    const isDenied = ({ path }: Disputed): boolean => denied.includes(path);
    this.#open = [...groups.values()]
      .filter((fields) => !fields.every(isDenied))
      .map((fields) => ({ fields, onlyTheirs: fields.some(isDenied) }));
    this.#words = new ValueWords(this.#host, draft);
    draft.doubts.clear();
    draft.goOn(latest, changes, pick(base, this.#openFields));
    this.#host.requestUpdate();
  }

  async focus(): Promise<void> {
    await this.#host.updateComplete;
    this.#host.renderRoot.querySelector<HTMLElement>(this.pending ? '.conflicts' : '[part=save]')?.focus();
  }

  #choose(question: Question, theirs: boolean): void {
    const draft = this.#draft;
    const shown = draft.read();
    if (theirs) for (const field of question.fields) setAt(shown, field.path, copyOf(field.theirs));
    this.#open = this.#open.filter((one) => one !== question);
    const undecided = pick(draft.undecided, this.#openFields);
    draft.goOn(draft.saved, changesBetween(draft.saved, shown), undecided);
    this.#host.requestUpdate();
    this.focus();
  }

  #renderQuestion(question: Question): TemplateResult {
    const host = this.#host;
    const controls = controlsByPath(host, this.#draft.fields);
    const nameOf = ({ path }: Disputed): string =>
      (controls.has(path) && nameForPeople(controls.get(path)!)) || labelFor(path);
    const name = question.fields.map(nameOf).join(', ');
    const wordsFor = (field: Disputed, theirs: boolean): string => {
      const words = this.#words!.of(theirs ? field.theirs : field.ours, field.path) || host.text('noValue');
      return question.fields.length > 1 ? `${nameOf(field)}: ${words}` : words;
    };
    const side = (theirs: boolean): TemplateResult => {
      const action = host.text(theirs ? 'useTheirs' : 'keepYours');
      // The second half of a double click would choose for the next field.
      const click = (event: MouseEvent): unknown => event.detail < 2 && this.#choose(question, theirs);
      const values = question.fields.map((field) => wordsFor(field, theirs));
      const spoken = (question.fields.length > 1 ? values.join(', ') : `${name}: ${values[0]}`).replace(
        TOO_LONG,
        '$1…',
      );
      return html`<div>
        <span class="hint">${host.text(theirs ? 'theirs' : 'yours')}</span>
        <bdi>${values.join('\n')}</bdi>
        <button type="button" ?disabled=${!theirs && question.onlyTheirs} aria-label="${action}: ${spoken}" @click=${click}>${action}</button>
      </div>`;
    };
    return html`<div part="conflict" class="conflict" role="group" aria-label=${name}><b>${name}</b>${side(false)}${side(true)}</div>`;
  }

  render(): unknown {
    if (!this.pending) return nothing;
    const text = this.#host.text('changedByOther');
    return html`<div class="conflicts notice" role="group" aria-label=${text} tabindex="-1">
      ${text}${this.#open.map((question) => this.#renderQuestion(question))}
    </div>`;
  }
}
