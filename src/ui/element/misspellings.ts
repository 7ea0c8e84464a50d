/** Attributes that any element may have, and that lie close to one of Pipit's. */
const GENERAL = /^(role|form|name|id|is|dir|title|part|class|type|value|label)$|^(data|aria)-/;

const bare = (name: string): string => name.replace(/[-_]/g, '');

/** Whether two names differ by one letter added, dropped or changed, or by two that have changed places. */
function isOneOff(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const [restA, restB] = [a.slice(at + 1), b.slice(at + 1)];
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restA.slice(1) === restB.slice(1);
  return restA === restB || restA === b.slice(at) || a.slice(at) === restB || isSwap;
}

/** A misspelt attribute would be ignored without a word, and a list would be longer than it should be. */
export function warnOfMisspellings(element: Element, known: readonly string[]): void {
  for (const name of element.getAttributeNames()) {
    if (known.includes(name) || GENERAL.test(name) || /^[^a-z]/.test(name)) continue;
    const meant = known.find((one) => one.length > 3 && isOneOff(bare(name), bare(one)));
    if (meant) console.warn(`Pipit: <${element.localName}> has no attribute "${name}". Did you mean "${meant}"?`);
  }
}
