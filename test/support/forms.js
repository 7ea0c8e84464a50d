/** What the form's tests share. */
import { all, backend, mount, part, textOf, until } from './page.js';
import { cities, inContext } from './samples.js';

const attribute = (value) => JSON.stringify(value).replaceAll('&', '&amp;').replaceAll("'", '&#39;');

/** Shows a form of `/api/events/`, within a site unless `context` is `null`. */
export async function mountForm(fields, { attributes = 'item-id="1"', inner = '', context } = {}) {
  const markup = `<pipit-form src="/api/events/" ${fields ? `fields='${attribute(fields)}'` : ''} ${attributes}>${inner}</pipit-form>`;
  const main = await mount(context === null ? markup : inContext(markup, context));
  const form = main.querySelector('pipit-form');
  await until(() => all(form, 'form')[0]);
  if (JSON.stringify(fields ?? '').includes('"repeat"')) await until(() => part(form, 'add-row'));
  const field = (name) => form.shadowRoot.querySelector(`[name="${name}"]`) ?? form.querySelector(`[name="${name}"]`);
  return { main, form, field };
}

/** The same, over a backend whose event 1 has these values. */
export async function formOf(values, fields, { server, ...options } = {}) {
  const api = backend({ events: [{ id: 1, site: 1, ...values }], cities }, server);
  const sent = () => api.writes().map(({ body }) => body);
  return { api, sent, stored: api.tables.events[0], ...(await mountForm(fields, options)) };
}

/** The messages and notes that describe a control. */
export const notesOn = (control) =>
  (control.getAttribute('aria-describedby') ?? '')
    .split(' ')
    .map((id) => textOf(control.getRootNode().getElementById(id)))
    .join(' ');
