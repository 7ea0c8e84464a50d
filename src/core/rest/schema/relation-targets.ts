/** Finds where the records are that a field points to. Where there is any doubt, it finds nothing. */
import type { RelatedSource } from '../../source/learnt.js';
import { TITLE_FIELDS } from '../../titles.js';
import { apiAt, resolveUrl } from '../apis.js';
import type { RestOptions } from '../rest-options.js';
import type { ApiDocument } from './api-document.js';
import { namesOf, shapeOf, type ApiField } from './api-fields.js';
import { keyNamedBy, listNamesFor, recordNamesFor } from './names.js';
import { placeOf, resourceAt, urlBeside, type Place, type Resource } from './resource.js';
import { holdsObjects, itemOf, type Shape } from './shapes.js';

export interface Target extends RelatedSource {
  src: string;
}

/** What a source hands on to another in the same document, unless their API does. */
const HANDED_ON = ['schema', 'relations', 'dialect', 'headers', 'renewAuth', 'credentials', 'csrf', 'fetch'] as const;

const OTHER_TITLES = [/^(full|display)_?name$/i, /^(subject|headline|heading|caption|username)$/i, /^(email|slug)$/i];

/** Nothing if the record has a usual title field, or nothing like one. */
export function titleFieldIn(record?: Shape): string | undefined {
  const shown = [...(record?.properties.values() ?? [])].filter(({ shape }) => !shape.says.writeOnly);
  const names = shown.map(({ name }) => name);
  if (TITLE_FIELDS.some((name) => names.includes(name))) return;
  const [first, last] = [/^(first|given)_?name$/i, /^(last|family)_?name$/i].map((one) =>
    names.find((name) => one.test(name)),
  );
  if (first && last) return `{${first}} {${last}}`;
  const others = OTHER_TITLES.flatMap((one) => shown.filter(({ name }) => one.test(name)));
  // One that may be null would leave some records with only their id.
  return (others.find(({ shape }) => !shape.nullable) ?? others[0])?.name;
}

/** Each way to read a class's name, such as `AuthorPublic-Output`, as a model's name and then other words. */
function stemsOf(ref: string): string[] {
  const words =
    ref
      .split('/')
      .at(-1)!
      .match(/[A-Z]+(?![a-z])|[A-Z]?[a-z\d]+/g) ?? [];
  return words.map((_, at) => words.slice(0, at + 1).join(''));
}

export class RelationTargets {
  readonly #document: ApiDocument;
  readonly #place: Place;
  readonly #given: RestOptions<unknown>;
  readonly #found = new WeakMap<ApiField, Target | undefined>();

  constructor(document: ApiDocument, place: Place, given: RestOptions<unknown>) {
    this.#document = document;
    this.#place = place;
    this.#given = given;
  }

  /** `path` is that of the object or rows that hold the field, with its last dot. */
  of(field: ApiField, path = ''): Target | undefined {
    if (!this.#found.has(field)) this.#found.set(field, this.#named(field, path) ?? this.#evident(field));
    return this.#found.get(field);
  }

  /** The lists whose names suit a field. It is for a person to say whether one of them is its target. */
  listsLike(field: ApiField): string[] {
    return this.#listsNamed([field.name, ...recordNamesFor(field.name)]).map(({ url }) => url);
  }

  /** Why a field cannot hold the key by which a list's records are read, if it cannot. */
  mismatch(field: ApiField, { key, record }: Resource): string | undefined {
    const keyShape = record?.properties.get(key ?? '')?.shape;
    const input = field.whole ?? field.update;
    if (!keyShape || (!input && holdsObjects(field.out?.shape))) return;
    const { type } = itemOf(shapeOf(field));
    const named = keyNamedBy(input?.name ?? field.name);
    const namesAnother = named && named !== key && record!.properties.has(named);
    const isOtherType = type && keyShape.type && (type === 'string') !== (keyShape.type === 'string');
    if (namesAnother || isOtherType) return `it does not hold the "${key}" that those records’ URLs take`;
  }

  #named(field: ApiField, path: string): Target | undefined {
    const relations = new Map(Object.entries(this.#given.relations ?? {}));
    const names = [...namesOf(field), ...recordNamesFor(field.name)];
    const src = [...names.map((name) => path + name), ...names].map((name) => relations.get(name)).find(Boolean);
    // An object that is edited in place is no relation.
    if (!src || holdsObjects((field.whole ?? field.update)?.shape)) return;
    const { url, apis, schema } = this.#given;
    // Another origin is not in this document, whatever its paths, and must not be handed this source's headers.
    const place = resolveUrl(src).origin === resolveUrl(url).origin && placeOf(this.#document, src);
    if (!place)
      return { src, sourceOptions: apiAt(src, apis)?.options.schema === schema ? { schema: null } : undefined };
    const resource = resourceAt(this.#document, place.path);
    const mismatch = this.mismatch(field, resource);
    if (!mismatch) return this.#target(src, resource);
    console.warn(`Pipit: "${field.name}" stays an id, although relations names ${src}: ${mismatch}.`);
  }

  /** The field holds records of a named schema, which one list alone gives, and that list is named after it. */
  #evident(field: ApiField): Target | undefined {
    const isReadOnly = !field.whole && !field.update;
    const held = (field.related ?? (isReadOnly ? field.out : undefined))?.shape;
    const ref = holdsObjects(held) && itemOf(held!).ref;
    if (!ref) return;
    const gives = ({ row, record }: Resource): boolean => row?.ref === ref || record?.ref === ref;
    const lists = this.#listsNamed(stemsOf(ref)).filter(({ resource }) => gives(resource));
    const [only] = lists;
    if (lists.length === 1 && !this.mismatch(field, only!.resource)) return this.#target(only!.url, only!.resource);
  }

  #listsNamed(words: string[]): { url: string; resource: Resource }[] {
    const paths = [...new Set(words.flatMap(listNamesFor))].flatMap((name) => this.#document.pathsEndingIn(name));
    return paths.flatMap((path) => {
      const [url, resource] = [urlBeside(this.#place, path), resourceAt(this.#document, path)];
      return url && resource.row && resource.get && resource.key ? { url, resource } : [];
    });
  }

  #target(src: string, { key, row, record }: Resource): Target {
    const given = this.#given;
    const api = apiAt(src, given.apis)?.options;
    const handedOn = HANDED_ON.filter((name) => given[name] !== undefined && given[name] !== api?.[name]);
    return {
      src,
      idField: key,
      titleField: titleFieldIn(row ?? record),
      sourceOptions: handedOn.length ? Object.fromEntries(handedOn.map((name) => [name, given[name]])) : undefined,
    };
  }
}
