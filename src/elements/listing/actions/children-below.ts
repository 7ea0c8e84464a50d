import type { Row } from '../../../core/records.js';
import { limiter } from '../../../core/source/limiter.js';
import type { TreeRoot } from '../../../ui/list/tree/tree-root.js';

/** Rows that do not say how many children they have cost a request each. */
const MOST_ASKED = 50;

/** How many children these rows have between them. Nothing if that cannot be told. */
export async function countChildren(hierarchy: TreeRoot, rows: readonly Row[]): Promise<number | undefined> {
  try {
    const tree = await hierarchy.load();
    if (rows.filter((row) => tree.childCount(row) === undefined).length > MOST_ASKED) return;
    const limited = limiter();
    const counts = await Promise.all(rows.map((row) => tree.childCount(row) ?? limited(() => tree.countChildren(row))));
    return counts.includes(undefined) ? undefined : (counts as number[]).reduce((sum, count) => sum + count, 0);
  } catch {
    return undefined;
  }
}
