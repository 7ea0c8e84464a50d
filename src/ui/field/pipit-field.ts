import type { NativeControl } from './native-values.js';

/** One of Pipit's own form controls, as other elements see it. It may come from another copy of Pipit. */
export interface PipitField extends HTMLElement {
  /** The current values. */
  readonly held: string[];
  /** The values that the page's markup gives it. */
  readonly defaults: string[];
  /** Whether it holds a list. */
  readonly several: boolean;
  /** The wrapped native control, if any. */
  readonly control: NativeControl | null;
  readonly label: string;
  store(values: readonly unknown[]): void;
  /** The title of one of its values. */
  optionTitle?(value: string): string | undefined;
  /** The same for a value that it does not hold. */
  lookUpTitle?(value: string): Promise<string>;
  /** The field that identifies the records that it picks. */
  readonly recordIdField?: string;
  /** One of its values as the chosen record has it, which tells its JSON type. */
  recordId?(value: string): unknown;
  /** Makes the value afresh from other fields. */
  regenerate?(): void;
  /** Says that the value is unsaved typing that has been brought back. */
  resume?(): void;
  /** Resolves when the value is final. */
  settle?(): Promise<void>;
}

export const PIPIT_FIELDS = 'pipit-chooser,pipit-slug';

/** Nothing for any other element, and for a field whose code has not loaded. */
export const asPipitField = (element: Element | null): PipitField | undefined =>
  element && 'held' in element ? (element as PipitField) : undefined;
