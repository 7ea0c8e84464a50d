import type { ValueType } from './value-type.js';

const YES = ['true', '1'];
const NO = ['false', '0', ''];

const isYes = (value: unknown): boolean => YES.includes(String(value));

/** Where a boolean is stored as 1 or 0, it stays so. */
export const booleanValue: ValueType = {
  holds: (value) => typeof value !== 'object' && [...YES, ...NO].includes(String(value)),
  show: (value) => String(isYes(value)),
  read: (text, { stored }) => (typeof stored === 'number' ? +isYes(text) : isYes(text)),
  same: (a, b) => isYes(a) === isYes(b),
};
