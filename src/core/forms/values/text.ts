import { deepEqual } from '../../deep-equal.js';
import type { ValueType } from './value-type.js';

const asShown = (text: string): string => text.replace(/\r\n?/g, '\n');

/** A textarea turns every line end into `\n`. This makes the typist's edit in the stored text, which keeps its own. */
function withStoredLineEnds(typed: string, stored: string): string {
  const units = stored.match(/\r\n|[^]/g) ?? [];
  const shown = asShown(stored);
  const most = Math.min(shown.length, typed.length);
  let [head, tail] = [0, 0];
  while (head < most && shown[head] === typed[head]) head++;
  while (tail < most - head && shown.at(-1 - tail) === typed.at(-1 - tail)) tail++;
  const inserted = typed.slice(head, typed.length - tail).replaceAll('\n', stored.includes('\r\n') ? '\r\n' : '\n');
  return [...units.slice(0, head), inserted, ...units.slice(units.length - tail)].join('');
}

export const textValue: ValueType = {
  holds: (value) => typeof value !== 'object' || value instanceof Date,
  show: (value) => (value instanceof Date ? value.toJSON() : asShown(String(value))),
  read: (text, { stored }) =>
    typeof stored === 'string' && stored.includes('\r') ? withStoredLineEnds(text, stored) : text,
  same: deepEqual,
};
