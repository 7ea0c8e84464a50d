import { css, html, nothing } from 'lit';
import type { Rule } from '../../../core/access/types.js';
import type { Row } from '../../../core/records.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import { isKind } from '../../../core/source/source-error.js';
import { titleFieldOf } from '../../../core/titles.js';
import type { Strings } from '../../../locales/strings.js';
import { allows } from '../../../ui/element/access.js';
import { sourceSettingsOf, type SourceSettings } from '../../../ui/element/source-settings.js';
import type { ListController } from '../../../ui/list/list-controller.js';
import { renderTabPanel, renderTabs } from '../../../ui/overlay/tabs.js';
import { listFilter, type Picker } from '../picker.js';

const styles = css`
  #modal-panel-1 {
    margin-inline: -4px;
    padding: 4px;
    overflow: auto;
  }
  pipit-form > :is(label, p, div) {
    display: grid;
    gap: 0.25em;
    margin: 0 0 0.9em;
  }
`;

export interface CreateHost extends Picker, SourceSettings, ParentNode {
  readonly isConnected: boolean;
  readonly createFields?: readonly FieldSpec[];
  readonly createRule?: Rule;
  readonly strings?: Partial<Strings>;
}

/** What the tab asks of `<pipit-form>`. */
interface RecordForm extends HTMLElement {
  fields?: readonly FieldSpec[];
  defaults?: Row;
  readonly dirty: boolean;
}

/** The modal's Create tab. Its form outlives the modal, so that closing by mistake loses nothing. */
export class CreateTab {
  /** Whether there are tabs at all. */
  offered = false;
  showing = false;
  readonly #host: CreateHost;
  readonly #list: ListController;
  readonly #onCreated: (row: Row) => void;
  #form?: RecordForm;
  /** What the source said of its fields, for one site and user. `allowed` is unset until it has answered. */
  #described?: { key: string; allowed?: boolean; fields?: FieldSpec[] };

  constructor(host: CreateHost, list: ListController, onCreated: (row: Row) => void) {
    this.#host = host;
    this.#list = list;
    this.#onCreated = onCreated;
    host.adopt(styles);
  }

  reset(): void {
    this.showing = false;
  }

  get #template(): HTMLTemplateElement | null {
    return this.#host.querySelector(':scope>template');
  }

  #mayCreate(): boolean {
    const host = this.#host;
    const { source, key } = host.data;
    if (!source?.create || !listFilter(host) || !allows(host, { rule: host.createRule })) return false;
    if (host.createFields || this.#template || !source.describe) return true;
    if (this.#described?.key !== key) {
      const described = (this.#described = { key });
      source
        .describe()
        // After any other failure the tab shows, and its form says what is wrong.
        .then(
          (fields) => ({ fields, allowed: true }),
          (error) => ({ allowed: !isKind(error, 'forbidden') }),
        )
        .then((answer) => Object.assign(described, answer) && host.requestUpdate());
    }
    return !!this.#described.allowed;
  }

  #makeForm(): RecordForm {
    const form: RecordForm = document.createElement('pipit-form');
    if (this.#template) form.append(document.importNode(this.#template.content, true));
    form.addEventListener('pipit-after-save', (event) => {
      // A chooser inside this form can create records too.
      if (event.composedPath()[0] !== form) return;
      this.#form = undefined;
      this.#onCreated(event.detail.item);
    });
    // What happens in this form is not the business of a form around the chooser.
    for (const type of ['pipit-before-save', 'pipit-after-save'])
      form.addEventListener(type, (event) => event.stopPropagation());
    return form;
  }

  #select(index: number): void {
    const host = this.#host;
    this.showing = index === 1;
    host.requestUpdate();
    if (!this.showing) return;
    const form = (this.#form ??= this.#makeForm());
    const given = host.createFields ?? (this.#described?.key === host.data.key ? this.#described.fields : undefined);
    const names =
      given?.map(({ name }) => name) ?? [...form.querySelectorAll('[name]')].map((field) => field.getAttribute('name'));
    const title =
      host.titleField ??
      titleFieldOf(Object.fromEntries(names.map((name) => [name, true]))) ??
      titleFieldOf(this.#list.rows[0]) ??
      'name';
    const bare = !this.#template && !host.data.source?.describe;
    // The new record must be one that this list would show, so the linked and fixed values cannot be changed.
    const fixed = Object.entries(listFilter(host) ?? {}).filter(
      ([name, value]) => !name.includes('__') && !Array.isArray(value),
    );
    const search = this.#list.typed.trim();
    Object.assign(form, sourceSettingsOf(host), {
      fields: given ?? (bare ? (form.fields ?? [{ name: title, required: true }]) : undefined),
      fixed: Object.fromEntries(fixed),
      strings: { ...host.strings, save: host.text('createAndChoose') },
    });
    if (!form.dirty) form.defaults = search ? { [title]: search } : undefined;
  }

  /** `full` means that no more can be picked, and so none created. */
  renderTabs(full: boolean): unknown {
    const host = this.#host;
    this.offered = this.#mayCreate();
    this.showing &&= this.offered && !full;
    const labels = [host.text('browse'), full ? undefined : host.text('create')];
    return this.offered ? renderTabs('modal', labels, +this.showing, (index) => this.#select(index)) : nothing;
  }

  renderPanel(): unknown {
    return this.offered ? renderTabPanel('modal', 1, +this.showing, html`${this.#form}`) : nothing;
  }
}
