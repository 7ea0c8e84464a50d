import { mediaTypeOf } from '../media-types.js';
import { listOf } from '../records.js';

/** Whether a file is among the types in an `accept` attribute: extensions, media types, and `image/*`. */
export function isAccepted(file: File, accept: string): boolean {
  const [name, type] = [file.name, mediaTypeOf(file)];
  const wanted = listOf(accept.toLowerCase().match(/[^\s,]+/g));
  const matches = (one: string): boolean => {
    if (one.startsWith('.')) return name.toLowerCase().endsWith(one);
    return one === '*/*' || (one.endsWith('/*') ? type.startsWith(one.slice(0, -1)) : [type, file.type].includes(one));
  };
  return !wanted.length || wanted.some(matches);
}

/** The key of the message that refuses a file's type. Nothing for a file that is accepted. */
export function typeRefusal(file: File, accept: string): 'wrongFileType' | 'unknownFileType' | undefined {
  if (!isAccepted(file, accept))
    return mediaTypeOf(file) || !accept.includes('/') ? 'wrongFileType' : 'unknownFileType';
}

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

export function formatBytes(bytes: number, language: string): string {
  const step = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), UNITS.length - 1);
  const unitDisplay = step ? 'short' : 'long';
  return (bytes / 1000 ** step).toLocaleString(language, {
    style: 'unit',
    unit: UNITS[step],
    unitDisplay,
    maximumFractionDigits: 1,
  });
}
