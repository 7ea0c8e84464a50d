import { html, nothing } from 'lit';
import type { Row } from '../../../core/records.js';
import { sourceSettingsOf } from '../../../ui/element/source-settings.js';
import { renderTabPanel, renderTabs } from '../../../ui/overlay/tabs.js';
import { CreateRights, type CreateHost, type Shown } from './create-rights.js';
import {
  fixedValues,
  makeForm,
  passHeadersOn,
  recordFormStyles,
  templateOf,
  titleFieldFor,
  type RecordForm,
} from './record-form.js';

/** The modal's Create tab. Its form outlives the modal, so that closing by mistake loses nothing. */
export class CreateTab {
  /** Whether there are tabs at all. */
  offered = false;
  showing = false;
  readonly #host: CreateHost;
  readonly #shown: Shown;
  readonly #rights: CreateRights;
  readonly #onCreated: (row: Row) => void;
  #form?: RecordForm;

  constructor(host: CreateHost, shown: Shown, onCreated: (row: Row) => void) {
    this.#host = host;
    this.#shown = shown;
    this.#rights = new CreateRights(host);
    this.#onCreated = onCreated;
    host.adopt(recordFormStyles);
  }

  reset(): void {
    this.showing = false;
  }

  readonly #onSaved = (row: Row): void => {
    this.#form = undefined;
    this.#onCreated(row);
  };

  #select(index: number): void {
    const host = this.#host;
    const { list, placement } = this.#shown;
    this.showing = index === 1;
    host.requestUpdate();
    if (!this.showing) return;
    const form = (this.#form ??= makeForm(this.#onSaved, templateOf(host)));
    const given = this.#rights.fields;
    const names =
      given?.map(({ name }) => name) ?? [...form.querySelectorAll('[name]')].map((field) => field.getAttribute('name'));
    const title = titleFieldFor(host, names, list.rows[0]) ?? 'name';
    const bare = !templateOf(host) && !this.#rights.describes;
    const search = list.typed.trim();
    Object.assign(form, sourceSettingsOf(host), {
      fields: given ?? (bare ? (form.fields ?? [{ name: title, required: true }]) : undefined),
      fixed: { ...fixedValues(host), ...placement() },
      strings: { ...host.strings, save: host.text('createAndChoose') },
    });
    if (!form.dirty) form.defaults = search ? { [title]: search } : undefined;
  }

  /** `full` means that no more can be picked, and so none created. */
  renderTabs(full: boolean): unknown {
    const host = this.#host;
    this.offered = this.#rights.allowed && !!this.#shown.placement();
    this.showing &&= this.offered && !full;
    const labels = [host.text('browse'), full ? undefined : host.text('create')];
    return this.offered ? renderTabs('modal', labels, +this.showing, (index) => this.#select(index)) : nothing;
  }

  renderPanel(): unknown {
    passHeadersOn(this.#host, this.#form);
    return this.offered ? renderTabPanel('modal', 1, +this.showing, html`${this.#form}`) : nothing;
  }
}
