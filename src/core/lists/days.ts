/** Calendar days, written `2026-03-10`, in the viewer's zone. */

/** What a field holds: days, instants, or times with no zone. */
export type DateKind = 'day' | 'instant' | 'wall-time';

const ISO_DATE = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d[\d:.]*(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** Servers take no later one, and 31 December 9999 often stands for "no end". */
const LAST_INSTANT = Date.UTC(10_000, 0) - 1;

/** Nothing for a value that is no ISO date. */
export function dateKindOf(value: unknown): DateKind | undefined {
  if (value instanceof Date) return 'instant';
  const [whole, time, zone] = (typeof value === 'string' && ISO_DATE.exec(value)) || [];
  if (whole) return zone ? 'instant' : time ? 'wall-time' : 'day';
}

/** As a filter's lower bound. Where the clocks skip midnight, the day begins when they have. */
export function startOfDay(day: string, kind: DateKind): string {
  if (kind === 'day') return day;
  return kind === 'instant' ? new Date(`${day}T00:00`).toISOString() : `${day}T00:00:00`;
}

/** As an inclusive upper bound, down to the microseconds that databases store. */
export function endOfDay(day: string, kind: DateKind): string {
  if (kind !== 'instant') return kind === 'day' ? day : `${day}T23:59:59.999999`;
  const next = new Date(`${day}T12:00`);
  next.setHours(24, 0, 0, 0);
  return new Date(Math.min(+next - 1, LAST_INSTANT)).toISOString().replace('Z', '999Z');
}

export type Preset = { unit: 'day' | 'month' | 'year'; offset: number } | { days: number };

/** `days` counts today, and goes back if it is negative. */
export const PRESETS: readonly Preset[] = [
  { unit: 'day', offset: 0 },
  { unit: 'day', offset: -1 },
  { days: -7 },
  { days: -30 },
  { days: 7 },
  { unit: 'month', offset: 0 },
  { unit: 'month', offset: -1 },
  { unit: 'year', offset: 0 },
];

/** A preset's first and last day. */
export function daysOf(preset: Preset, now = new Date()): [string, string] {
  const [year, month, date] = [now.getFullYear(), now.getMonth(), now.getDate()];
  const day = (...parts: [number, number, number]): string => new Date(Date.UTC(...parts)).toISOString().slice(0, 10);
  if ('days' in preset) {
    const other = date + preset.days - Math.sign(preset.days);
    return [day(year, month, Math.min(date, other)), day(year, month, Math.max(date, other))];
  }
  const { unit, offset } = preset;
  if (unit === 'year') return [day(year + offset, 0, 1), day(year + offset, 11, 31)];
  if (unit === 'month') return [day(year, month + offset, 1), day(year, month + offset + 1, 0)];
  return [day(year, month, date + offset), day(year, month, date + offset)];
}
