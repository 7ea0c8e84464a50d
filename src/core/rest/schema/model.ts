/** Everything that a document says of the records at one URL. */
import { refuse } from '../../source/source-error.js';
import type { RestOptions } from '../rest-options.js';
import type { ApiDocument, Generator, Operation } from './api-document.js';
import { fieldNamed, fieldsOf, type ApiField, type Writing } from './api-fields.js';
import { RelationTargets } from './relation-targets.js';
import { placeOf, refuseMissingPath, resourceAt, type Resource } from './resource.js';
import type { Shape } from './shapes.js';
import { uploadsOf, type Upload } from './uploads.js';

export interface Body {
  operation: Operation;
  shape?: Shape;
  /** The key under which the values go, as in `{"data": {…}}`. */
  wrapper?: string;
}

export interface Model {
  resource: Resource;
  generator?: Generator;
  key: string;
  fields: ApiField[];
  /** Unset for a write that the API does not have. */
  bodies: Partial<Record<Writing, Body>>;
  uploads: Map<ApiField, Upload>;
  targets: RelationTargets;
}

function bodyOf(operation: Operation | undefined, record?: Shape): Body | undefined {
  if (!operation) return;
  const shape = operation.json ?? operation.form;
  const [only, ...others] = shape?.properties.values() ?? [];
  const isWrapper = only?.shape.properties.size && !others.length && !record?.properties.has(only.name);
  return isWrapper && operation.json ? { operation, shape: only.shape, wrapper: only.name } : { operation, shape };
}

export function readModel(document: ApiDocument, given: RestOptions<unknown>): Model {
  const place = placeOf(document, given.url) ?? refuseMissingPath(document, given.url);
  const resource = resourceAt(document, place.path);
  const { list, create, patch, put, record } = resource;
  const unfollowed = [record, resource.row, list?.reply].find((shape) => shape?.unfollowed)?.unfollowed;
  if (unfollowed && !record?.properties.size) {
    const why = unfollowed.startsWith('#')
      ? 'which it does not have'
      : 'in another document. Such a $ref is not followed';
    refuse('format', `The schema describes the records of ${place.path} at ${unfollowed}, ${why}.`);
  }
  const update = given.updateMethod === 'PUT' ? (put ?? patch) : (patch ?? put);
  const bodies = { create: bodyOf(create, record), update: bodyOf(update, record) };
  const fields = fieldsOf({
    out: record,
    create: bodies.create?.shape,
    whole: bodyOf(put, record)?.shape,
    update: bodies.update?.shape,
  });
  const uploads = uploadsOf(document, resource, fields);
  for (const field of uploads.keys()) {
    const short = field.name.replace(/(_url|Url)$/, '');
    if (!fieldNamed(fields, short)) field.fileName = short;
  }
  return {
    resource,
    generator: (list ?? create)?.generator,
    key: given.idField ?? resource.key ?? 'id',
    fields,
    bodies,
    uploads,
    targets: new RelationTargets(document, place, given),
  };
}
