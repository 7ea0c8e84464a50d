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

export interface SourceErrorDetails {
  status?: number;
  fieldErrors?: FieldErrors;
  /** What the server said about the request as a whole. */
  detail?: string;
  cause?: unknown;
}

/** Every failure of a source. */
export class SourceError extends Error {
  override name = 'SourceError';
  declare readonly kind: SourceErrorKind;
  declare readonly status?: number;
  declare readonly fieldErrors?: FieldErrors;
  declare readonly detail?: string;

  constructor(kind: SourceErrorKind, message: string, details?: SourceErrorDetails) {
    super(message);
    Object.assign(this, details, { kind });
  }
}

/** Reads `kind` rather than using `instanceof`, since a page may hold two copies of this class. */
export const isKind = (error: unknown, ...kinds: SourceErrorKind[]): boolean =>
  kinds.includes((error as SourceError | undefined)?.kind as SourceErrorKind);

export function refuse(kind: SourceErrorKind, message: string): never {
  throw new SourceError(kind, message);
}

export const noSuchRecord = (id: unknown): SourceError =>
  new SourceError('not-found', `There is no record with the id ${id}.`, { status: 404 });

export const unreachable = (cause: unknown): SourceError =>
  new SourceError('network', 'The server could not be reached.', { cause });
