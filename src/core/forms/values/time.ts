import type { ValueType } from './value-type.js';

const TIME = /^(([01]\d|2[0-3]):[0-5]\d)(:[0-5]\d)?(\.\d+)?$/;

const inFull = (value: unknown): string =>
  String(value).replace(
    TIME,
    (_, minutes, __, seconds = ':00', fraction = '') => minutes + seconds + fraction.replace(/\.?0*$/, ''),
  );

/** A time of day with no zone. A control holds no microseconds. */
export const timeValue: ValueType = {
  holds: (value) => typeof value === 'string' && TIME.test(value),
  show: (value) => String(value).slice(0, 8),
  read: (text) => text,
  same: (a, b) => inFull(a) === inFull(b),
};
