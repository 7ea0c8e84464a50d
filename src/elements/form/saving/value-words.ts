import { isUnreadTyping } from '../../../core/forms/record-edits.js';
import { storedFileIn } from '../../../core/forms/stored-file.js';
import { isObject, listOf } from '../../../core/records.js';
import type { ElementHost } from '../../../ui/element/host.js';
import { isBox } from '../../../ui/field/control-state.js';
import { isSelect, labelOf } from '../../../ui/field/native-values.js';
import { asPipitField } from '../../../ui/field/pipit-field.js';
import { restrictionOn } from '../../../ui/field/restriction.js';
import type { FormDraft } from '../form-draft.js';
import type { FormField } from '../form-fields.js';

/** Values as their fields would show them, for where there is no control. */
export class ValueWords {
  /** Titles of related records, by path and id. */
  readonly #titles = new Map<string, string>();
  readonly #host: ElementHost;
  readonly #draft: FormDraft;

  constructor(host: ElementHost, draft: FormDraft) {
    this.#host = host;
    this.#draft = draft;
  }

  /** A list of rows takes a line for each. */
  of(value: unknown, path: string): string {
    const field = this.#fieldLike(path);
    if (value == null || value === '') return '';
    if (isUnreadTyping(value)) return value.$typed;
    if (field) return this.#inField(value, field);
    if (Array.isArray(value)) return value.map((item, at) => `${at + 1}. ${this.of(item, `${path}.${at}`)}`).join('\n');
    // What has no field on show, such as a row's id, is left out.
    const parts = isObject(value) ? Object.entries(value).map(([key, inner]) => this.of(inner, `${path}.${key}`)) : [];
    return parts.filter(Boolean).join(' · ');
  }

  /** The field at a path, or the same one in any other row. */
  #fieldLike(path: string): FormField | undefined {
    const inAnyRow = (one: string): string => one.replace(/\.\d+(?=\.|$)/g, '.0');
    const visible = this.#draft.fields.filter(({ control }) => !restrictionOn(control)?.hidden);
    return (
      visible.find((field) => field.path === path) ?? visible.find((field) => inAnyRow(field.path) === inAnyRow(path))
    );
  }

  #inField(value: unknown, field: FormField): string {
    const host = this.#host;
    const { type } = field.control;
    if (type === 'password') return '•••';
    if (type === 'file') {
      const names = listOf(value).map((file) => (file instanceof File ? file : storedFileIn(file)).name);
      return names.map((name) => name ?? host.text('storedFile')).join(', ');
    }
    if (typeof value === 'boolean') return host.text(value ? 'yes' : 'no');
    const texts = this.#draft.fieldValue(field).textsOf(value) ?? [JSON.stringify(value)];
    return texts
      .map((text) => (type === 'datetime-local' ? text.replace('T', ' ') : this.#titleOf(field, text)))
      .join(', ');
  }

  #titleOf({ control, controls, path }: FormField, text: string): string {
    if (isSelect(control))
      return [...(control as HTMLSelectElement).options].find(({ value }) => value === text)?.text ?? text;
    const box = isBox(control) && controls.find(({ value }) => value === text);
    if (box) return labelOf(box);
    const key = `${path} ${text}`;
    if (!this.#titles.has(key)) {
      this.#titles.set(key, text);
      const found = asPipitField(control)?.lookUpTitle?.(text);
      found?.then((title) => this.#titles.set(key, title) && this.#host.requestUpdate());
    }
    return this.#titles.get(key)!;
  }
}
