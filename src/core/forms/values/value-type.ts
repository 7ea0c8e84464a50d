import type { Row } from '../../records.js';

/** What a value type may need to know besides the value. */
export interface ValueContext {
  /** The value that the field was filled from. */
  stored?: unknown;
  /** The language in which numbers are written. */
  language: string;
  /** `local`, `none`, or an IANA name. */
  timeZone?: string;
  /** The field by which a nested record stands for its id. */
  idField?: string;
}

/** How one kind of stored value passes through a control, which holds only text. */
export interface ValueType {
  /** Whether `show` does justice to a stored value that is not null. */
  holds(value: unknown, context: ValueContext): boolean;
  show(value: unknown, context: ValueContext): string;
  /** The value that a text stands for. The text is not empty. It throws `Unreadable` if the text stands for none. */
  read(text: string, context: ValueContext): unknown;
  /** Whether two values mean the same, however they are spelt. */
  same(a: unknown, b: unknown, context: ValueContext): boolean;
  /** An array is one value, rather than several. */
  whole?: boolean;
}

/** Typing that stands for no value. `reason` is the key of the message, and `values` go into it. */
export class Unreadable extends Error {
  readonly reason: 'notNumber' | 'notWhole' | 'notJson' | 'tooManyDigits' | 'noSuchTime';
  readonly values?: Row;

  constructor(reason: Unreadable['reason'], values?: Row) {
    super(reason);
    this.reason = reason;
    this.values = values;
  }
}
