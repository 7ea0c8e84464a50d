import { isBox, writeState } from '../../../ui/field/control-state.js';
import { controlIn, groupOf, valuesOf } from '../../../ui/field/field-lookup.js';
import { isSelect, keepInMarkup } from '../../../ui/field/native-values.js';
import { asPipitField } from '../../../ui/field/pipit-field.js';
import { restrictionOn } from '../../../ui/field/restriction.js';
import { LinkedFields, type LinkHost } from '../linked-fields.js';
import { joinValue, splitValue } from './kind-values.js';
import type { KindsHost, KindsValue } from './kind.js';

/**
 * A value in two controls: the kind in another field, and the id in the chooser. That field is a link of the chooser,
 * since an id means nothing once someone has given it another kind.
 */
export class KindField implements KindsValue {
  readonly link: LinkedFields;
  readonly #host: KindsHost;
  /** The kind before the chooser first changed it. A reset does not bring back a hidden input's value. */
  #original?: string;

  constructor(host: KindsHost) {
    this.#host = host;
    const linked: LinkHost = {
      get linkedFields() {
        return host.kinds && host.kindField ? { kind: host.kindField } : undefined;
      },
      get held() {
        return host.held;
      },
      get locked() {
        return host.locked;
      },
      store: (ids, events) => host.store(ids, events),
      tell: (key, values) => host.tell(key, values),
      text: (key, values) => host.text(key, values),
      addController: (controller) => host.addController(controller),
      requestUpdate: () => host.requestUpdate(),
    };
    this.link = new LinkedFields(linked, host, 'kind-field');
  }

  get #controls(): HTMLInputElement[] {
    const field = this.link.links[0]?.field;
    const control = field && controlIn(field);
    return control ? (isBox(control) ? groupOf(control).filter(isBox) : [control]) : [];
  }

  /** The name that the field holds now. */
  get kind(): string {
    const field = this.link.links[0]?.field;
    return (field && valuesOf(field, this.#host, this.#host.kindField)[0]) ?? '';
  }

  /** Whether the user may not change the kind, and so can pick only among its records. */
  get isLocked(): boolean {
    return this.#controls.every((control) => control.matches(':disabled') || restrictionOn(control));
  }

  get picks(): string[] {
    return this.#host.held.map((id) => joinValue(this.kind, id));
  }

  /** Both controls have their new values before either tells of its change. */
  store([pick]: readonly string[], events?: string[]): void {
    const host = this.#host;
    const [kind, id] = pick === undefined ? [this.#kindWhenEmpty, ''] : splitValue(pick);
    const [isNewKind, isNewId] = [kind !== this.kind, id !== (host.held[0] ?? '')];
    if (isNewKind) {
      this.#original ??= this.kind;
      this.#write(kind);
    }
    host.store(id ? [id] : [], events);
    if (!isNewKind || !events) return;
    if (!isNewId) host.announceChange(events);
    const controls = this.#controls;
    const changed = controls.find(({ checked }) => checked) ?? controls[0];
    for (const type of events) changed?.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }

  /** The kind is emptied with the id, unless its field has no way to be empty. */
  get #kindWhenEmpty(): string {
    const [control] = this.#controls as Element[];
    const hasNoBlank = control && (isBox(control) || (isSelect(control) && !control.querySelector('[value=""]')));
    return hasNoBlank || this.isLocked ? this.kind : '';
  }

  #write(kind: string): void {
    for (const control of this.#controls) {
      writeState(control, kind ? [kind] : []);
      if (isBox(control)) control.defaultChecked = control.checked;
      else if (!asPipitField(control)) keepInMarkup(control);
    }
    this.link.valueChanged(false);
  }

  /** The form has been reset. */
  reset(): void {
    if (this.#original !== undefined) this.#write(this.#original);
    this.#original = undefined;
  }
}
