/** What the chooser's tests share. */
import { backend, mount, parts, textOf } from './page.js';
import { inContext } from './samples.js';

/** Shows a chooser of `/api/rows/` in a form, within a site. */
export async function chooserOf(rows, attributes, { server, context, before = '', inner = '' } = {}) {
  const api = backend({ rows }, { maxSize: 100, size: 20, ...server });
  const markup = `<pipit-chooser name="pick" aria-label="Pick" src="/api/rows/" ${attributes}>${inner}</pipit-chooser>`;
  const main = await mount(inContext(`<form>${before}${markup}</form>`, context));
  return { api, main, form: main.querySelector('form'), chooser: main.querySelector('pipit-chooser') };
}

export const textsOf = (chooser, part) => parts(chooser, part).map(textOf);

/** The titles of the rows or tiles, without their further lines. */
export const rowTitles = (chooser) => parts(chooser, 'row').map((row) => textOf(row.querySelector('bdi')));
