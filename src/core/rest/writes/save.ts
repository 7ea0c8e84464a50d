import type { Api } from '../../dialects/dialect.js';
import { isObject, type Id, type Row } from '../../records.js';
import { findCreated } from '../../source/find-created.js';
import { checkReadable } from '../../source/readable-files.js';
import { amend, isKind, refuse, SourceError, type PartlySaved } from '../../source/source-error.js';
import type { RequestOptions, Source } from '../../source/source.js';
import { Redirected } from '../../http/redirects.js';
import type { Connection } from '../connection.js';
import { readRecord, resolveId } from '../rest-records.js';
import { ownRow } from '../rows.js';
import type { Settings } from '../settings.js';
import { unconfirmed } from './after-redirect.js';
import { splitWrite } from './encoding.js';
import { RecordWrite } from './record-write.js';
import { shows } from './shows.js';

/** Refuses files that could not be sent, before anything is. */
function checkUpload(files: Row, { dialect, uploadUrl }: Settings): void {
  const [field] = Object.keys(files);
  if (field === undefined || dialect.saveFiles || uploadUrl) return;
  const text = 'This API takes no files.';
  throw new SourceError('format', `Nothing was saved. ${field}: ${text} See the uploadUrl option.`, {
    fieldErrors: { [field]: [text] },
  });
}

function checkMethod({ updateMethod = 'PATCH' }: Settings): void {
  if (!['PATCH', 'PUT', 'POST'].includes(updateMethod)) refuse('format', 'updateMethod must be PATCH, PUT or POST.');
}

/** Sends as JSON the values that the dialect left out, and those that multipart did not carry faithfully. */
async function saveTheRest(write: RecordWrite): Promise<void> {
  const rest = Object.entries(write.values).filter(
    ([field, value]) =>
      !write.accepted.has(field) || (write.sentAsText.has(field) && !shows(write.record!, field, value)),
  );
  if (!rest.length) return;
  const onlyLineEnds = rest.every(([field, value]) => write.accepted.has(field) && typeof value === 'string');
  for (const [field] of onlyLineEnds ? [] : rest) write.notStored(field);
  await write.save(Object.fromEntries(rest)).catch((error) => {
    // A user who may only create keeps text with the line ends that multipart gives it.
    if (!onlyLineEnds || !isKind(error, 'forbidden')) throw error;
  });
}

async function run(write: RecordWrite, settings: Settings, api: Api): Promise<void> {
  const { values, files } = write;
  if (!Object.keys(files).length) {
    // Unlike `write.save`, this sends even a change of nothing.
    await (settings.dialect.saveValues?.(values, write, api) ?? write.json(values));
    return;
  }
  await (settings.uploadUrl ? write.uploadSeparately() : settings.dialect.saveFiles!(write, api));
  await saveTheRest(write);
  // A server that cannot read a multipart body may still answer 200.
  const dropped = Object.keys(files).filter((field) => write.record![field] === null || write.record![field] === '');
  if (dropped.length) write.refuseFiles(dropped);
}

function inWords({ id, fields, unconfirmed }: PartlySaved, unsaved: string[]): string {
  if (id === undefined) return 'The record may have been saved: check before creating it again.';
  if (!unsaved.length) return `Record ${id} was saved all the same.`;
  if (!fields.length && unconfirmed) return 'It may have been saved.';
  const stored = `Record ${id} was saved with ${fields.join(', ') || 'no fields'}`;
  return `${stored}, but ${unconfirmed ? 'perhaps not' : 'not'} with ${unsaved.join(', ')}.`;
}

/** Adds to a failure what the server has stored nevertheless. */
function withWhatWasSaved(error: unknown, write: RecordWrite, record: unknown): unknown {
  const { id, accepted, unconfirmed } = write;
  const saved: PartlySaved = { fields: [...accepted], id, record, unconfirmed };
  // An abort rejects with the signal's own reason.
  if (!(error instanceof SourceError)) return isObject(error) ? Object.assign(error, { saved }) : error;
  const unsaved = Object.keys({ ...write.values, ...write.files }).filter((field) => !accepted.has(field));
  return amend(error, `${error.message} ${inWords(saved, unsaved)}`, { saved });
}

/** Creates a record, or updates record `id`, and gives it as the server then has it. */
export async function save(
  source: Source,
  connection: Connection,
  given: Id | undefined,
  data: Row,
  options: RequestOptions,
): Promise<unknown> {
  const fields = splitWrite(data);
  checkMethod(connection.endpoint.settings);
  checkUpload(fields.files, connection.endpoint.settings);
  await checkReadable(fields.files);
  const endpoint = await connection.ready(options);
  const { settings } = endpoint;
  const { site, user, signal } = options;
  const id = given === undefined ? undefined : await resolveId(endpoint, given, options);
  const write = new RecordWrite(endpoint, id, fields, options, (values) =>
    findCreated(source, values, { site, user, signal }),
  );
  const result = async (): Promise<unknown> =>
    write.record && ownRow(write.record, settings, options, settings.mapDetail);
  try {
    await run(write, settings, endpoint.api({ ...options, version: undefined, fresh: true }));
    write.confirmRedirected();
    if (write.reread) options.onReread?.();
    return await result();
  } catch (error) {
    const leftSomething = write.reached && (write.unconfirmed || write.accepted.size > 0 || given === undefined);
    throw leftSomething ? withWhatWasSaved(error, write, await result().catch(() => undefined)) : error;
  }
}

/** Deletes a record. If the server answers with a redirect, the record has to be seen to be gone. */
export async function remove(
  source: Source,
  connection: Connection,
  given: Id,
  options: RequestOptions,
): Promise<void> {
  const endpoint = await connection.ready(options);
  const api = endpoint.api(options);
  const id = await resolveId(endpoint, given, options);
  try {
    await (endpoint.settings.dialect.remove?.(id, api) ?? api.send({ method: 'DELETE', url: api.url(id) }));
  } catch (error) {
    if (!(error instanceof Redirected)) throw error;
    if (!source.get) throw unconfirmed(error, 'The record may have been deleted.');
    try {
      await readRecord(endpoint, id, { ...options, fresh: true });
    } catch (failure) {
      if (isKind(failure, 'not-found')) return;
      throw isKind(failure, 'auth') ? failure : unconfirmed(error, 'The record may have been deleted.');
    }
    throw unconfirmed(error, 'The record is still there.');
  }
}
