/** What a value type may need to know besides the value. */
export interface ValueContext {
  /** The value that the field was filled from. */
  stored: unknown;
}

/** How one kind of stored value passes through a control, which holds only text. */
export interface ValueType {
  /** The text for a stored value that is not null. */
  show(value: unknown, context: ValueContext): string;
  /** The value that a text stands for. The text is not empty. It throws if the text stands for none. */
  read(text: string, context: ValueContext): unknown;
  /** Whether two values mean the same, however they are spelt. */
  same(a: unknown, b: unknown): boolean;
  /** An array is one value, rather than several. */
  whole?: boolean;
}
