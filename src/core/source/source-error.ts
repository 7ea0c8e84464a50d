import type { Id } from '../records.js';

export type SourceErrorKind =
  | 'network'
  | 'timeout'
  | 'auth'
  | 'forbidden'
  | 'not-found'
  | 'validation'
  | 'conflict'
  | 'rate-limit'
  | 'server'
  | 'format'
  | 'limit'
  | 'scope';

/** Messages by field. A nested field is a dotted path, such as `sessions.0.title`. */
export type FieldErrors = Record<string, string[]>;

/** What a write that failed has left on the server. */
export interface PartlySaved {
  /** The fields that the server accepted. */
  fields: string[];
  /** The record's id, if it is known. A record that has been created must be updated from now on. */
  id?: Id;
  /** The record as the server last gave it. */
  record?: unknown;
  /** A request got no readable answer, so more may have been stored than `fields` says. */
  unconfirmed?: boolean;
}

export interface SourceErrorDetails {
  status?: number;
  fieldErrors?: FieldErrors;
  /** What the server said about the request as a whole. */
  detail?: string;
  saved?: PartlySaved;
  cause?: unknown;
}

/** Every failure of a source. */
export class SourceError extends Error {
  override name = 'SourceError';
  declare readonly kind: SourceErrorKind;
  declare readonly status?: number;
  declare readonly fieldErrors?: FieldErrors;
  declare readonly detail?: string;
  /** Set when a write failed although the server stored some of it, or may have. */
  declare readonly saved?: PartlySaved;

  constructor(kind: SourceErrorKind, message: string, details?: SourceErrorDetails) {
    super(message);
    Object.assign(this, details, { kind });
  }
}

/** Reads `kind` rather than using `instanceof`, since a page may hold two copies of this class. */
export const isKind = (error: unknown, ...kinds: SourceErrorKind[]): boolean =>
  kinds.includes((error as SourceError | undefined)?.kind as SourceErrorKind);

/** Whether a record could not be had because it is gone, may not be read, or is another site's. */
export const isUnavailable = (error: unknown): boolean => isKind(error, 'not-found', 'forbidden', 'scope');

/** The same failure with more said about it. */
export function amend(error: SourceError, message: string, more?: SourceErrorDetails): SourceError {
  const { kind, status, fieldErrors, detail, saved } = error;
  return new SourceError(kind, message, { status, fieldErrors, detail, saved, cause: error, ...more });
}

export function refuse(kind: SourceErrorKind, message: string): never {
  throw new SourceError(kind, message);
}

export const noSuchRecord = (id: unknown): SourceError =>
  new SourceError('not-found', `There is no record with the id ${id}.`, { status: 404 });

export const unreachable = (cause: unknown): SourceError =>
  new SourceError('network', 'The server could not be reached.', { cause });
