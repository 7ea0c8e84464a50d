import type { Api, ApiRequest, Part, Write } from '../../dialects/dialect.js';
import type { Reply } from '../../http/read-reply.js';
import { Redirected } from '../../http/redirects.js';
import { copyOf, idOf, listOf, setAt, type Id, type Row } from '../../records.js';
import { amend, isKind, refuse, SourceError } from '../../source/source-error.js';
import type { RequestOptions } from '../../source/source.js';
import type { Endpoint } from '../endpoint.js';
import { readRecord } from '../rest-records.js';
import { ownRow, plainRecord } from '../rows.js';
import { completeUrl, pathSegment } from '../urls.js';
import { createdRecord, unconfirmed, unprovenFields, wasTurnedAway, type Finder } from './after-redirect.js';
import { checkFilesAreFlat, filesIn, formOf, leavesOf } from './encoding.js';

function idIn(location: string | null): string | undefined {
  const segment = /([^/]+)\/?$/.exec(location?.replace(/[?#].*/, '') ?? '')?.[1];
  return segment && decodeURIComponent(segment);
}

/** Library ids by file, so that a save that is tried again does not store its files again. */
const libraries = new WeakMap<Endpoint, WeakMap<Blob, unknown>>();

/** Whatever the server says against an upload is about the field that holds the file. */
function aboutFile(error: unknown, path: string): unknown {
  if (!isKind(error, 'validation', 'limit')) return error;
  const { message, detail, fieldErrors = {} } = error as SourceError;
  const said = [detail, ...Object.values(fieldErrors).flat()].filter(Boolean) as string[];
  return amend(error as SourceError, message, { detail: '', fieldErrors: { [path]: said.length ? said : [message] } });
}

const withMethodHint = (error: SourceError, method: string): SourceError =>
  error?.status === 405 && method === 'PATCH'
    ? amend(error, `${error.message} If the API updates by PUT, set the updateMethod option.`)
    : error;

/** Multipart cannot carry a whole record faithfully, and PUT would empty whatever it left out. */
const refuseFormByPut = (fields: string[]): never =>
  refuse('format', `${fields.join(', ')}: A file cannot go with a whole record by PUT. See the uploadUrl option.`);

const withoutBody = (status: number): Reply => ({ ok: true, status, headers: new Headers(), body: undefined, size: 0 });

/** One save, as a dialect sees it. */
export class RecordWrite implements Write {
  id?: Id;
  record?: Row;
  readonly values: Row;
  readonly files: Row;
  /** The fields that the server has accepted. */
  readonly accepted = new Set<string>();
  /** Those of them that last went as multipart, which may have altered them. */
  readonly sentAsText = new Set<string>();
  /** The server has accepted a request, or one got no answer. */
  reached = false;
  /** The last such request's outcome is not known. */
  unconfirmed = false;
  /** `record` was read from the server after the last request, and is not that request's reply. */
  reread = false;
  readonly #endpoint: Endpoint;
  readonly #options: RequestOptions;
  readonly #api: Api;
  readonly #findCreated: Finder['findCreated'];
  #viaLibrary = false;
  /** The first redirect that answered it, and the record as it was known before that. */
  #redirect?: { error: Redirected; before?: Row };

  constructor(
    endpoint: Endpoint,
    id: Id | undefined,
    fields: Pick<Write, 'values' | 'files'>,
    options: RequestOptions,
    findCreated: Finder['findCreated'],
  ) {
    this.id = id;
    this.values = fields.values;
    this.files = fields.files;
    this.#endpoint = endpoint;
    this.#options = options;
    this.#findCreated = findCreated;
    this.#api = endpoint.api({ ...options, version: undefined, fresh: true });
  }

  readonly leaves = leavesOf;

  async save(values: Row): Promise<Row> {
    const { id } = this;
    if (id !== undefined && !Object.keys(values).length) return (this.record ??= await this.#read(id));
    await (this.#endpoint.settings.dialect.saveValues?.(values, this, this.#api) ?? this.json(values));
    return this.record!;
  }

  async json(values: Row): Promise<Row> {
    const { id } = this;
    const all = id !== undefined && this.#replaces ? { ...(await this.#latest(id)), ...values } : values;
    await this.send(values, { json: this.#endpoint.settings.dialect.writeBody?.(all, id, this.#api) ?? all });
    return this.record!;
  }

  async form(fields: Row, parts: readonly Part[], request?: Partial<ApiRequest>): Promise<Reply> {
    const reply = await this.send(fields, { form: formOf(parts), ...request });
    for (const field in fields) this.sentAsText.add(field);
    return reply;
  }

  async send(fields: Row, request: Partial<ApiRequest>): Promise<Reply> {
    if (!this.#viaLibrary) checkFilesAreFlat(this.files);
    const creating = this.id === undefined;
    const { dialect, updateMethod = dialect.updateMethod ?? 'PATCH' } = this.#endpoint.settings;
    const method = creating ? 'POST' : updateMethod;
    if (!creating && this.#replaces && request.form && !request.url) refuseFormByPut(Object.keys(this.files));
    const url = dialect.writeUrl?.(this.#api.url(this.id)) ?? this.#api.url(this.id);
    // The version is the record's own, and only until this save has changed it.
    const options =
      this.reached || (request.url ?? url) !== url ? { ...this.#options, version: undefined } : this.#options;
    const outcome = this.#endpoint.send({ method, url, ...request }, options, {
      sent: fields,
      creating,
    });
    this.reread = false;
    const reply = await outcome.catch((error) =>
      error instanceof Redirected ? error : this.#unreadable(withMethodHint(error, request.method ?? method), fields),
    );
    if (reply instanceof Redirected) return this.#afterRedirect(reply, fields);
    this.#accept(fields);
    this.unconfirmed = true;
    // A reply from another URL is about something else, such as the file.
    this.record = await this.#recordAfter(request.url && !creating ? { ...reply, body: undefined } : reply, fields);
    this.unconfirmed = false;
    return reply;
  }

  async uploadSeparately(): Promise<void> {
    const { settings } = this.#endpoint;
    await this.save(this.values);
    for (const [field, value] of Object.entries(this.files)) {
      const [id, name] = [pathSegment(this.id!), pathSegment(field)];
      const url = settings.uploadUrl
        ? completeUrl(
            settings.uploadUrl.replaceAll('{id}', id).replaceAll('{field}', name),
            settings,
            this.#options.site,
          )
        : this.#api.url(this.id).replace(/(\/?)(?=\?|$)/, `/${name}$1`);
      const parts = listOf(value).map((file): Part => ['file', file]);
      await this.form({ [field]: value }, parts, { method: 'POST', url }).catch((error) => {
        if (!isKind(error, 'not-found')) throw aboutFile(error, field);
        throw amend(error, `The server takes no file at ${url}. See the uploadUrl option.`, { detail: undefined });
      });
    }
  }

  async uploadToLibrary(store: (file: File, field: string) => Promise<unknown>): Promise<void> {
    this.#viaLibrary = true;
    if (!libraries.has(this.#endpoint)) libraries.set(this.#endpoint, new WeakMap());
    const library = libraries.get(this.#endpoint)!;
    const linked = copyOf(this.files);
    for (const [path, blob] of filesIn(this.files)) {
      const file = blob instanceof File ? blob : new File([blob], 'file', { type: blob.type });
      const fail = (error: unknown): Promise<never> => Promise.reject(aboutFile(error, path.join('.')));
      const id = library.get(blob) ?? (await store(file, String(path[0])).catch(fail));
      library.set(blob, id ?? refuse('format', 'The media library gave no id for a file. See the dialect option.'));
      setAt(linked, path.join('.'), id);
    }
    await this.save({ ...this.values, ...linked });
  }

  notStored(field: string): void {
    this.accepted.delete(field);
  }

  refuseFiles(fields = Object.keys(this.files)): never {
    for (const field of fields) this.notStored(field);
    const text = 'The server did not store this file.';
    const fieldErrors = Object.fromEntries(fields.map((field) => [field, [text]]));
    throw new SourceError('format', `${fields.join(', ')}: ${text} See the dialect and uploadUrl options.`, {
      fieldErrors,
    });
  }

  /** Fails the save if it was redirected, and the record does not now hold what was sent. */
  confirmRedirected(): void {
    if (!this.#redirect) return;
    const { error, before } = this.#redirect;
    const unproven = unprovenFields(this, this.record!, before);
    if (!unproven.length) return;
    for (const field of unproven) this.notStored(field);
    // The server may have stored a value of its own making.
    this.unconfirmed = !wasTurnedAway(error);
    throw unconfirmed(error, `The record does not show the change to ${unproven.join(', ')}.`);
  }

  /** A save is judged once all its requests have gone, since a dialect may send again what the first did not store. */
  async #afterRedirect(error: Redirected, fields: Row): Promise<Reply> {
    const { id, reached } = this;
    this.reached = this.unconfirmed = true;
    const values = Object.fromEntries(Object.entries(fields).filter(([field]) => !(field in this.files)));
    const finder = { read: (one: Id) => this.#read(one), findCreated: this.#findCreated };
    try {
      const record = await (id === undefined
        ? createdRecord(error, { values, files: this.files }, finder)
        : this.#read(id));
      if (!record) throw unconfirmed(error, 'No new record was found.');
      const { settings } = this.#endpoint;
      // A mapped record differs from a plain one whatever was stored.
      const latest = settings.mapDetail || settings.mapRow ? undefined : (this.#options.latest as Row | undefined);
      this.#redirect ??= { error, before: this.record ?? latest };
      this.id ??= idOf(ownRow(record, settings, {}, settings.mapDetail), settings.idField);
      this.record = record;
    } catch (failure) {
      if (wasTurnedAway(error) || isKind(failure, 'auth')) [this.reached, this.unconfirmed] = [reached, false];
      throw failure;
    }
    this.#accept(fields);
    this.unconfirmed = false;
    return withoutBody(200);
  }

  #accept(fields: Row): void {
    this.reached = true;
    for (const field in fields) {
      this.accepted.add(field);
      this.sentAsText.delete(field);
    }
  }

  /** An update that was accepted can do without its reply. Any other failure is passed on. */
  #unreadable(error: SourceError, fields: Row): Reply {
    const status = error?.status ?? 0;
    const wasAccepted = status >= 200 && status < 300 && !isKind(error, 'auth');
    if (wasAccepted && this.id !== undefined) return withoutBody(status);
    if (wasAccepted) this.#accept(fields);
    // A server may fail after it has committed, and a gateway that gives up says nothing of what was done behind it.
    this.unconfirmed = wasAccepted || isKind(error, 'network', 'timeout') || status >= 500;
    this.reached ||= this.unconfirmed;
    throw error;
  }

  /** An update replaces the record. A dialect that names PUT itself knows that its API merges. */
  get #replaces(): boolean {
    const { updateMethod, dialect } = this.#endpoint.settings;
    return updateMethod === 'PUT' && dialect.updateMethod !== 'PUT';
  }

  /** The record as it is stored now. A mapped one is not what the server sent, and a write's reply may lack fields. */
  async #latest(id: Id): Promise<Row> {
    const { mapRow, mapDetail } = this.#endpoint.settings;
    const { latest } = this.#options;
    return latest && !this.reached && !mapRow && !mapDetail ? (latest as Row) : this.#read(id);
  }

  async #read(id: Id): Promise<Row> {
    const record = await readRecord(this.#endpoint, id, { ...this.#options, fresh: true });
    this.reread = true;
    return record;
  }

  /** The record from the reply or, if that does not hold it, from the server. */
  async #recordAfter({ body, headers }: Reply, fields: Row): Promise<Row> {
    const { settings } = this.#endpoint;
    try {
      const record = await plainRecord(body, settings, this.#api);
      const id = idOf(ownRow(record, settings, {}, settings.mapDetail), settings.idField);
      this.id ??= id;
      return record;
    } catch (error) {
      if (this.id !== undefined) return this.#read(this.id);
      this.id = idIn(headers.get('location'));
      if (this.id === undefined) throw error;
      return body === undefined ? { ...fields, [settings.idField]: this.id } : this.#read(this.id);
    }
  }
}
