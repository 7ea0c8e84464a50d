/** What DRF says of itself in reply to OPTIONS. */
import type { Api, Id, SourceError } from '../dialect.js';

/** One field in the reply to OPTIONS. */
export interface Described {
  type: string;
  label?: string;
  help_text?: string;
  required?: boolean;
  read_only?: boolean;
  /** Only Pipit's own Python endpoint gives this. */
  default?: unknown;
  max_length?: number;
  min_value?: number;
  max_value?: number;
  choices?: { value: string | number | boolean | null; display_name: string }[];
  children?: Fields;
  child?: Described;
}

export type Fields = Record<string, Described>;

/** The reply to OPTIONS. It lists fields only for the methods that the user may use. */
interface Metadata {
  name?: string;
  renders?: string[];
  actions?: { POST?: Fields; PUT?: Fields };
}

/** DRF shows itself by this header, which another origin cannot read. */
export const isFromDrf = (headers: Headers): boolean => !!headers.get('allow')?.includes('OPTIONS');

/** The fields that can be written to a new record, or to record `id`. */
export async function fieldsOf(api: Api, id?: Id): Promise<Fields> {
  const asked = api.send<Metadata | undefined>({ method: 'OPTIONS', url: api.url(id) });
  const { body, headers } = await asked.catch((error: SourceError) => {
    // That OPTIONS is not allowed says nothing of what else is.
    if (error.status !== 405) throw error;
    return api.refuse(
      'format',
      'This API does not answer OPTIONS, so it describes no fields. Give the form its fields.',
    );
  });
  const fields = body?.actions?.[id === undefined ? 'POST' : 'PUT'];
  if (fields) return fields;
  if (!(body?.actions ?? body?.renders ?? body?.name)) {
    api.refuse('format', 'Expected "actions" in the OPTIONS reply, but found none. Give the form its fields.');
  }
  if (id === undefined) api.refuse('forbidden', 'You do not have permission to add this record.');
  // DRF describes only PUT. Another origin cannot read `Allow`, unless the server exposes it.
  const methods = headers.get('allow') ?? 'PUT';
  if (methods.includes('PUT')) api.refuse('forbidden', 'You do not have permission to change this record.');
  if (!methods.includes('PATCH')) api.refuse('forbidden', 'This API does not let records be changed.');
  return fieldsOf(api).catch(() =>
    api.refuse(
      'format',
      'This API takes PATCH but not PUT, so it does not describe its fields. Give the form its fields.',
    ),
  );
}
