/** Between instants and the clock on the wall in a zone. A wall time is written `2026-10-25T02:30:00`. */

const DAY = 86_400_000;

/** The zone's name for `Intl`, where the viewer's own has none. */
export const zoneFor = (timeZone?: string): string | undefined => (timeZone === 'local' ? undefined : timeZone);

export function isTimeZone(timeZone: string): boolean {
  try {
    return timeZone === 'none' || !!new Intl.DateTimeFormat('en', { timeZone: zoneFor(timeZone) });
  } catch {
    return false;
  }
}

/** In milliseconds ahead of UTC. */
export function offsetAt(instant: number, timeZone?: string): number {
  const text = new Intl.DateTimeFormat('en', { timeZone: zoneFor(timeZone), timeZoneName: 'longOffset' }).format(
    instant,
  );
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([-+−])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

export const wallTimeAt = (instant: number, timeZone?: string): string =>
  new Date(instant + offsetAt(instant, timeZone)).toISOString().slice(0, 19);

/** Two instants where the clocks go back over that time, earlier first, and none where they skip it. */
export function instantsAt(wallTime: string, timeZone?: string): number[] {
  const asUtc = Date.parse(`${wallTime}Z`);
  if (isNaN(asUtc)) return [];
  const offsets = new Set([asUtc - DAY, asUtc + DAY].map((near) => offsetAt(near, timeZone)));
  return [...offsets]
    .map((offset) => asUtc - offset)
    .filter((instant) => instant + offsetAt(instant, timeZone) === asUtc);
}
