import { nothing, type ReactiveController, type TemplateResult } from 'lit';
import { labelFor } from '../../../core/labels.js';
import { valueAt, type Row } from '../../../core/records.js';
import { lookUp } from '../../../core/source/look-up.js';
import type { StringKey, Strings } from '../../../locales/strings.js';
import type { ProvidedContext } from '../../../ui/element/admin-context.js';
import { OnDemand } from '../../../ui/element/on-demand.js';
import { SourceController } from '../../../ui/element/source-controller.js';
import { TreeRoot } from '../../../ui/list/tree/tree-root.js';
import { ChosenRecords } from '../chosen-records.js';
import { renderEdit, renderTitle } from '../field/chosen-title.js';
import { LinkedFields } from '../linked-fields.js';
import { preloadModal } from '../modal-preload.js';
import { renderPicture } from '../record-look.js';
import type { PickEditor } from '../writing/pick-editor.js';
import { settingsOf, type ChooserKind } from './kind-spec.js';
import { idsOfKind, joinValue, withIdsOfKind } from './kind-values.js';
import { renderKind, type Kind, type KindsHost, type KindsValue } from './kind.js';

type Moment = 'hostConnected' | 'hostDisconnected' | 'hostUpdate' | 'hostUpdated';

/**
 * A kind that has a source. To the parts of a chooser it is a chooser of that one source: it has the kind's settings as
 * its properties, and holds the kind's own ids. They draw into the element's shadow root.
 */
export class RecordKind implements Kind {
  readonly name: string;
  title = '';
  creatable = false;
  editable = false;
  declare upload?: string;
  declare accept?: string;
  readonly data: SourceController;
  readonly hierarchy: TreeRoot;
  readonly records: ChosenRecords;
  readonly links: LinkedFields;
  readonly editor: OnDemand<PickEditor>;
  readonly #element: KindsHost;
  readonly #value: KindsValue;
  readonly #controllers = new Set<ReactiveController>();
  #preloadedFor?: string;

  constructor(name: string, element: KindsHost, value: KindsValue) {
    this.name = name;
    this.#element = element;
    this.#value = value;
    this.data = new SourceController(this);
    this.hierarchy = new TreeRoot(this);
    this.records = new ChosenRecords(this);
    this.links = new LinkedFields(this, element);
    this.editor = new OnDemand(this, async () => new (await import('../writing/pick-editor.js')).PickEditor(this));
  }

  configure(spec: ChooserKind): void {
    Object.assign(this, settingsOf(spec, this.#element));
    this.title = spec.label ?? labelFor(this.name);
  }

  /** Passes a moment of the element's life on to the parts. */
  relay(moment: Moment): void {
    for (const controller of this.#controllers) controller[moment]?.();
    if (moment !== 'hostUpdate' || this.data.key === this.#preloadedFor) return;
    this.#preloadedFor = this.data.key;
    preloadModal(this);
  }

  // The kind's share of the value.

  get held(): string[] {
    return idsOfKind(this.allPicks, this.name);
  }

  get allPicks(): string[] {
    return this.#value.picks;
  }

  /** An option with a bare id does not say which kind its text is for. */
  get control(): Element | null {
    return this.#element.kindField ? null : (this.#element.control ?? null);
  }

  valueFor(id: string): string {
    return joinValue(this.name, id);
  }

  #withIds(ids: readonly string[]): string[] {
    return withIdsOfKind(this.several ? this.allPicks : [], this.name, ids);
  }

  pick(ids: readonly string[]): void {
    this.#element.pick(this.#withIds(ids));
  }

  store(ids: readonly string[], events: string[]): void {
    this.#value.store(this.#withIds(ids), events);
  }

  // Its picks.

  titleOf(id: string): string | undefined {
    return this.records.titleOf(id);
  }

  recordOf(id: string): Row | undefined {
    return this.records.get(id).row;
  }

  /** An id as its record has it, which tells its JSON type. */
  recordId(id: string): unknown {
    return valueAt(this.recordOf(id), this.data.source?.idField ?? 'id');
  }

  async lookUpTitle(id: string): Promise<string> {
    const found = this.data.source && lookUp(this.data.source, id).then((one) => this.hierarchy.admit(one));
    const row = await found?.catch(() => undefined);
    return row ? this.data.titleOf(row) : id;
  }

  renderTitle(id: string): unknown {
    return renderTitle(this, id, renderKind(this));
  }

  renderPicture(id: string): unknown {
    return this.recordOf(id) ? renderPicture(this, this.recordOf(id)) : nothing;
  }

  renderTool(id: string): unknown {
    return renderEdit(this, id);
  }

  renderEditButton(id: string): unknown {
    return this.editable ? this.editor.get()?.renderButton(id) : undefined;
  }

  /** A `<template>` with the fields of a form is for the kind that it names. */
  querySelector(selector: string): Element | null {
    return this.#element.querySelector(`${selector}[data-kind="${CSS.escape(this.name)}"]`);
  }

  addController(controller: ReactiveController): void {
    this.#controllers.add(controller);
    if (this.isConnected) controller.hostConnected?.();
  }

  removeController(controller: ReactiveController): void {
    this.#controllers.delete(controller);
  }

  // The rest is the element's.

  get label(): string {
    return [this.#element.label, this.title].filter(Boolean).join(', ');
  }
  get several(): boolean {
    return this.#element.several;
  }
  get max(): number | undefined {
    return this.#element.max;
  }
  get locked(): boolean {
    return this.#element.locked;
  }
  get inactive(): boolean {
    return this.#element.inactive;
  }
  get admin(): ProvidedContext | undefined {
    return this.#element.admin;
  }
  get language(): string {
    return this.#element.language;
  }
  get strings(): Partial<Strings> | undefined {
    return this.#element.strings;
  }
  get problem(): string | undefined {
    return this.#element.problem;
  }
  get isConnected(): boolean {
    return this.#element.isConnected;
  }
  get renderRoot(): HTMLElement | DocumentFragment {
    return this.#element.renderRoot;
  }
  get updateComplete(): Promise<boolean> {
    return this.#element.updateComplete;
  }
  requestUpdate(): void {
    this.#element.requestUpdate();
  }
  focus(): void {
    this.#element.focus();
  }
  tell(key: StringKey, values: Record<string, unknown>): void {
    this.#element.tell(key, values);
  }
  text(key: StringKey, values?: Record<string, unknown>): string {
    return this.#element.text(key, values);
  }
  explain(error: unknown): string {
    return this.#element.explain(error);
  }
  renderError(error: unknown, retry?: () => void): TemplateResult | undefined {
    return this.#element.renderError(error, retry);
  }
  emit(type: `pipit-${string}`, detail?: unknown): boolean {
    return this.#element.emit(type, detail);
  }
  adopt(...styles: { styleSheet?: CSSStyleSheet }[]): void {
    this.#element.adopt(...styles);
  }
}
