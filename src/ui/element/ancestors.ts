/** The next node up, through slots and out of shadow roots. */
export const parentOf = (node: Node): Node | undefined =>
  (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host;

/** `closest`, through slots and out of shadow roots. */
export function closestAcross<E extends Element = HTMLElement>(
  from: Node | undefined,
  selector: string,
): E | undefined {
  while (from && !(from as Element).matches?.(selector)) from = parentOf(from);
  return from as E | undefined;
}
