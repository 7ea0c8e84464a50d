import { dateTimeValue, isZoned, momentIn } from './datetime.js';
import type { ValueType } from './value-type.js';
import { instantsAt } from './zones.js';

const isDay = (value: unknown): boolean =>
  typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) && new Date(value).toJSON()?.startsWith(value) === true;

/** A stored date that has a time is shown as its day in the field's zone, as a listing shows it, and keeps its time. */
export const dateValue: ValueType = {
  holds: (value, context) => isDay(value) || dateTimeValue.holds(value, context),

  show: (value, context) => (isDay(value) ? String(value) : dateTimeValue.show(value, context).slice(0, 10)),

  read(text, context) {
    if (!momentIn(context.stored)) return text;
    const wallTime = text + dateTimeValue.show(context.stored, context).slice(10);
    const isSkipped = isZoned(context) && !instantsAt(wallTime, context.timeZone).length;
    return dateTimeValue.read(isSkipped ? `${text}T12:00` : wallTime, context);
  },

  same: dateTimeValue.same,
};
