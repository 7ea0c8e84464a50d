/** The writing half of a dialect that is learnt from a document: bodies, forms, and where files go. */
import type { Api, Dialect, Part, Write } from '../../dialects/dialect.js';
import { listOf, type Row } from '../../records.js';
import { SourceError } from '../../source/source-error.js';
import { isEmpty } from '../../stored-values.js';
import { fieldNamed, type Writing } from './api-fields.js';
import type { Model } from './model.js';
import type { TwoNames } from './two-names.js';
import type { Upload } from './uploads.js';

export const writingOf = (id: unknown): Writing => (id === undefined ? 'create' : 'update');

/** A list is repeated, an object goes as JSON, and a form has no null. */
const partsOf = (values: Row): Part[] =>
  Object.entries(values).flatMap(([name, value]) =>
    listOf(value ?? '').map((one): Part => [
      name,
      typeof one === 'object' && !(one instanceof Blob) ? JSON.stringify(one) : one,
    ]),
  );

const urlOf = ({ ending }: Upload, write: Write, api: Api): string =>
  api.url(write.id).replace(/\/?(?=\?|$)/, () => `/${ending}`);

export function writingDialect(model: Model, names: TwoNames, base: Dialect, replaces: boolean): Dialect {
  const uploadOf = (name: string): Upload | undefined => model.uploads.get(fieldNamed(model.fields, name)!);
  const takesOnlyForms = (write: Write): boolean => {
    const { form, json } = model.bodies[writingOf(write.id)]?.operation ?? {};
    return !!form && !json;
  };

  /** Where the record's own body does not take a file's field, nothing there can empty it. */
  function removalsIn(values: Row, writing: Writing): string[] {
    const hasOwnPath = (name: string): boolean => !!uploadOf(name) && !fieldNamed(model.fields, name)![writing];
    const removals = Object.keys(values).filter((name) => hasOwnPath(name) && isEmpty(values[name]));
    const stuck = writing === 'update' && removals.find((name) => !uploadOf(name)!.removable);
    if (!stuck) return removals;
    const text = 'This API can replace the file, but not remove it.';
    throw new SourceError('format', `Nothing was saved. ${stuck}: ${text}`, { fieldErrors: { [stuck]: [text] } });
  }

  async function saveValues(values: Row, write: Write, api: Api): Promise<void> {
    const isNew = write.id === undefined;
    const removals = removalsIn(values, writingOf(write.id));
    const rest = Object.fromEntries(Object.entries(values).filter(([name]) => !removals.includes(name)));
    if (takesOnlyForms(write)) await write.form(rest, partsOf(rest));
    else if (isNew || !removals.length || Object.keys(rest).length)
      await (base.saveValues?.(rest, write, api) ?? write.json(rest));
    for (const name of isNew ? [] : removals)
      await write.send({ [name]: values[name] }, { method: 'DELETE', url: urlOf(uploadOf(name)!, write, api) });
  }

  async function saveFiles(write: Write, api: Api): Promise<unknown> {
    const { values, files } = write;
    if (!Object.keys(files).every(uploadOf)) {
      if (takesOnlyForms(write)) return write.form({ ...values, ...files }, partsOf({ ...values, ...files }));
      return base.saveFiles?.(write, api) ?? write.uploadSeparately();
    }
    await write.save(values);
    for (const [name, value] of Object.entries(files)) {
      const upload = uploadOf(name)!;
      await write.form({ [name]: value }, partsOf({ [upload.part.name]: value }), {
        method: upload.method,
        url: urlOf(upload, write, api),
        rereadErrors: (messages) => messages.map(({ text }) => ({ path: [name], text })),
      });
    }
  }

  return {
    saveValues,
    saveFiles,
    writeBody(values, id, api) {
      const { shape, wrapper } = model.bodies[writingOf(id)] ?? {};
      const sent = replaces && id !== undefined ? names.wholeToSend(values, 'update', shape) : values;
      return base.writeBody?.(sent, id, api) ?? (wrapper ? { [wrapper]: sent } : sent);
    },
  };
}
