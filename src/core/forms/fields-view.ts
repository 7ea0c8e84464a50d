/** A field, and another whose value narrows its choices. */
export type Link = readonly [field: string, dependsOn: string];

/** What a writer knows of the values at a path. */
export interface FieldsView {
  /** Whether one control, or one list of rows, holds the whole value. */
  isField(path: string): boolean;
  same(path: string, a: unknown, b: unknown): boolean;
  /** A stored value as it would be sent: a related record as its id. */
  asSent(path: string, stored: unknown): unknown;
  readonly links: readonly Link[];
}
