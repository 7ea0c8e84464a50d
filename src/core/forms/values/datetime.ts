import { Unreadable, type ValueContext, type ValueType } from './value-type.js';
import { instantsAt, offsetAt, wallTimeAt } from './zones.js';

const DATE_TIME = /^(\d{4}-\d\d-\d\d)([T ])(\d\d:\d\d(?::\d\d)?)(\.\d+)? ?(Z|[+-]\d\d(?::?\d\d)?)?$/;

interface Moment {
  /** As it is written, to the second. */
  wallTime: string;
  /** What stands between the date and the time. */
  separator: string;
  /** Empty if it names no zone. */
  offset: string;
  /** Taken to be in UTC if it names no zone. */
  instant: number;
}

export function momentIn(value: unknown): Moment | undefined {
  const text = value instanceof Date ? value.toJSON() : value;
  const [, date, separator = 'T', time, fraction = '', offset = ''] =
    (typeof text === 'string' && DATE_TIME.exec(text)) || [];
  const wallTime = `${date}T${time}`;
  const isoOffset = offset.replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours, minutes = '00') => `${hours}:${minutes}`);
  const instant = Date.parse(wallTime + fraction.slice(0, 4) + (isoOffset || 'Z'));
  return isNaN(instant) ? undefined : { wallTime, separator, offset, instant };
}

/** Whether a field's times are converted to a zone, rather than shown as they are written. */
export const isZoned = ({ stored, timeZone }: Pick<ValueContext, 'stored' | 'timeZone'>): boolean =>
  timeZone !== 'none' && momentIn(stored)?.offset !== '';

export const dateTimeValue: ValueType = {
  holds: (value) => !!momentIn(value),

  show(value, { timeZone }) {
    const { wallTime, instant } = momentIn(value)!;
    return isZoned({ stored: value, timeZone }) ? wallTimeAt(instant, timeZone) : wallTime;
  },

  read(text, context) {
    const stored = momentIn(context.stored);
    if (!isZoned(context)) {
      const withSeconds = text.length === 16 ? `${text}:00` : text;
      return withSeconds.replace('T', stored?.separator ?? 'T') + (stored?.offset ?? '');
    }
    const instants = instantsAt(text, context.timeZone);
    if (!instants.length) throw new Unreadable('noSuchTime');
    // In the hour that comes twice, an edit stays in the same one.
    const offset = stored && offsetAt(stored.instant, context.timeZone);
    const instant = instants.find((one) => offsetAt(one, context.timeZone) === offset) ?? instants[0]!;
    return new Date(instant).toISOString();
  },

  same(a, b) {
    const [one, other] = [momentIn(a), momentIn(b)];
    return one && other ? one.instant === other.instant && !one.offset === !other.offset : a === b;
  },
};
