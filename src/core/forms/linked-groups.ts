import type { Link } from './fields-view.js';

/** Every path that can be reached from `start`, itself included. */
function reach(start: string, links: readonly Link[]): string[] {
  const found = new Set([start]);
  for (const path of found) for (const [from, to] of links) if (from === path) found.add(to);
  return [...found];
}

/** Whether one of two fields depends on the other, however indirectly. */
export const areLinked = (a: string, b: string, links: readonly Link[]): boolean =>
  reach(a, links).includes(b) || reach(b, links).includes(a);

/** The sets of fields that links tie together, with those that others depend on first. */
export function linkedGroups(links: readonly Link[]): string[][] {
  const bothWays = [...links, ...links.map(([from, to]): Link => [to, from])];
  const depthOf = (path: string): number => reach(path, links).length;
  const groups: string[][] = [];
  for (const [path] of links) {
    if (!groups.flat().includes(path)) groups.push(reach(path, bothWays).sort((a, b) => depthOf(a) - depthOf(b)));
  }
  return groups;
}
