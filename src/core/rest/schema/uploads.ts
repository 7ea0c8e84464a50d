/** Finds the paths under a record that take a file for one of its fields, as FastAPI's and Ninja's do. */
import { segmentsOf, type ApiDocument, type Operation } from './api-document.js';
import type { ApiField } from './api-fields.js';
import { squashed } from './names.js';
import type { Resource } from './resource.js';
import { itemOf, type Property } from './shapes.js';

export interface Upload {
  method: string;
  /** What follows the record's URL, such as `cover/`. */
  ending: string;
  /** The part of the form that takes the file. */
  part: Property;
  /** A DELETE there takes the file away. */
  removable: boolean;
}

function filePartOf({ form }: Operation): Property | undefined {
  const parts = [...(form?.properties.values() ?? [])];
  const [file, ...others] = parts.filter(({ shape }) => itemOf(shape).type === 'file');
  if (!others.length && parts.every((part) => part === file || !part.required)) return file;
}

/** `upload-cover`, `cover_url` and `coverFile` are all about `cover`. */
const subjectOf = (name: string): string =>
  squashed(name).replace(/^(upload|set)|(upload|url|path|file|filename)$/g, '');

/** A path that takes a file and is named after no field, such as `import`, is an action and is left alone. */
export function uploadsOf(document: ApiDocument, resource: Resource, fields: ApiField[]): Map<ApiField, Upload> {
  const uploads = new Map<ApiField, Upload>();
  for (const path of resource.recordPath ? document.pathsUnder(resource.recordPath) : []) {
    const operation = ['POST', 'PUT', 'PATCH'].flatMap((method) => document.operation(method, path) ?? [])[0];
    const part = operation && filePartOf(operation);
    if (!part) continue;
    const last = segmentsOf(path).at(-1)!;
    const subject = subjectOf(last) || subjectOf(part.name) || squashed(part.name);
    const field = fields.find(({ name, out }) => out && (subjectOf(name) || squashed(name)) === subject);
    const ending = last + (path.endsWith('/') ? '/' : '');
    if (field)
      uploads.set(field, { method: operation.method, ending, part, removable: !!document.operation('DELETE', path) });
  }
  return uploads;
}
