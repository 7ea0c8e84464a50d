import { labelledErrors } from '../../core/labels.js';
import type { SourceError } from '../../core/source/source-error.js';

/** What a server refused, by the labels of those fields. Nothing for any other failure, or if some of it was saved. */
export function labelledRefusal(error: unknown, labelOf?: (path: string) => string): string | undefined {
  const { fieldErrors, detail, saved } = error as SourceError;
  const refusals = labelledErrors(fieldErrors, labelOf);
  if (refusals.length && !saved) return [detail, ...refusals].join(' ').trim();
}
