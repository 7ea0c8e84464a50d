/** Values of the form `<kind>:<id or text>`. */

export const joinValue = (kind: string, id: string): string => `${kind}:${id}`;

/** A value with no colon has no kind. */
export function splitValue(value: string): [kind: string, id: string] {
  const at = value.indexOf(':');
  return [value.slice(0, Math.max(at, 0)), value.slice(at + 1)];
}

export const idsOfKind = (values: readonly string[], kind: string): string[] =>
  values.map(splitValue).flatMap(([name, id]) => (name === kind && id ? [id] : []));

/** Gives one kind these ids. The other kinds' values keep their places, and what is new comes last. */
export function withIdsOfKind(values: readonly string[], kind: string, ids: readonly string[]): string[] {
  const wanted = [...new Set(ids)].map((id) => joinValue(kind, id));
  const isOwn = (value: string): boolean => idsOfKind([value], kind).length > 0;
  const kept = values.filter((value) => !isOwn(value) || wanted.includes(value));
  return [...kept.map((value) => (isOwn(value) ? wanted.shift()! : value)), ...wanted];
}
