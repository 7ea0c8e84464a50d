import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { FieldSpec, PipitForm } from 'pipit-admin';
import { expect, waitFor } from 'storybook/test';
import { DAYS, EVENT_KINDS, LOCATION_KINDS, optionsOf, STATUSES } from '../demo/choices.ts';
import { BUDGET, may, TICKETING } from '../demo/rules.ts';
import { apiOf } from './support/api-table.ts';
import { attributes } from './support/attributes.ts';
import { BROKEN, changeFirstEvent, firstId, signedInAs, STALLED } from './support/backend.ts';
import { field } from './support/markup.ts';
import { partOf } from './support/shadow-parts.ts';

const EVENT: FieldSpec[] = [
  { name: 'title', required: true },
  { name: 'slug', type: 'slug', required: true, attributes: { from: { name: 'title' }, src: 'api/events/' } },
  {
    type: 'row',
    fields: [
      { name: 'kind', required: true, keep: true, options: optionsOf(EVENT_KINDS) },
      { name: 'date', type: 'date', required: true, keep: true },
    ],
  },
  { name: 'location', type: 'chooser', keep: true, attributes: { src: 'api/locations/' } },
];

const PUBLISHING: FieldSpec[] = [
  { name: 'status', type: 'radio', options: optionsOf(STATUSES), rule: may('publish', 'event') },
  { name: 'budget', type: 'decimal', rule: BUDGET, denied: 'hide' },
];

const LOCATION: FieldSpec[] = [
  {
    type: 'row',
    fields: [
      { name: 'name', required: true, unique: true },
      { name: 'capacity', type: 'integer' },
    ],
  },
  {
    name: 'hours',
    label: 'Opening hours',
    type: 'repeat',
    max: 3,
    fields: [
      {
        type: 'row',
        fields: [
          { name: 'days', options: optionsOf(DAYS) },
          { name: 'opens', type: 'time' },
          { name: 'closes', type: 'time' },
        ],
      },
    ],
  },
];

const POSTER = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 4"><path d="M0 0h3v4H0z" fill="#124"/><circle cx="1.5" cy="1.6" r=".8" fill="#fc6"/></svg>',
)}`;

/** Opens the site's first record, unless the controls name another. */
const editing =
  (table: 'events' | 'locations'): StoryObj['render'] =>
  (args, { globals }) =>
    html`<pipit-form ${attributes({ 'item-id': firstId(table, globals), ...args })}></pipit-form>`;

async function typeTitle(canvas: HTMLElement, text: string): Promise<PipitForm> {
  const form = canvas.querySelector('pipit-form')!;
  const title = await partOf<HTMLInputElement>(form, '[name=title]');
  title.value = text;
  title.dispatchEvent(new Event('input', { bubbles: true }));
  return form;
}

export default {
  ...apiOf('pipit-form'),
  title: 'Form',
  args: { src: 'api/events/', fields: EVENT },
  render: (args) => html`<pipit-form ${attributes(args)}></pipit-form>`,
} satisfies Meta;

/** Only the fields that changed are sent. */
export const Basic: StoryObj = { render: editing('events') };

/** A new record. "Save and add another" keeps the fields marked `keep`. */
export const Empty: StoryObj = { name: 'Empty (new record)', args: { 'add-another': true } };

export const TabsAndGroups: StoryObj = {
  args: {
    fields: [
      {
        type: 'tabs',
        fields: [
          { label: 'Details', fields: [...EVENT, { label: 'Publishing', collapsible: true, fields: PUBLISHING }] },
          {
            name: 'tickets',
            rule: TICKETING,
            denied: 'hide',
            fields: [
              { name: 'price', type: 'decimal' },
              { name: 'places', type: 'integer' },
            ],
          },
        ],
      },
    ],
  },
  render: editing('events'),
};

/** Rows can be added, duplicated, moved and removed. */
export const RepeatableRows: StoryObj = {
  args: { src: 'api/locations/', fields: LOCATION },
  render: editing('locations'),
};

/** With no `fields`, the form asks the backend for them. */
export const FromOptions: StoryObj = { args: { src: 'api/people/', fields: undefined } };

export const OwnMarkup: StoryObj = {
  args: { src: 'api/locations/', fields: undefined },
  render: (args, { id }) => html`<pipit-form ${attributes(args)}><div class="fields">
${field(`${id}-name`, 'Name', html`<input id="${id}-name" name="name" required />`)}
${field(`${id}-slug`, 'Slug', html`<pipit-slug id="${id}-slug" name="slug" from="#${id}-name" required></pipit-slug>`)}
${field(`${id}-kind`, 'Kind', html`<select id="${id}-kind" name="kind">${optionsOf(LOCATION_KINDS).map(({ value, label }) => html`<option value=${value}>${label}</option>`)}</select>`)}
</div></pipit-form>`,
};

/** The backend's messages land on their fields, in repeatable rows too. */
export const ServerErrors: StoryObj = {
  ...signedInAs('admin'),
  tags: ['!autodocs'],
  args: {
    src: 'api/locations/',
    fields: LOCATION,
    defaults: {
      name: 'Roof terrace',
      slug: 'roof-terrace',
      kind: 'outpost',
      capacity: 0,
      hours: [{ days: 'sunday', opens: '18:00', closes: '09:00' }],
    },
  },
  async play({ canvasElement }) {
    const form = canvasElement.querySelector('pipit-form')!;
    await partOf(form, '[part=save]');
    await form.save();
  },
};

/** The link is asked for only while the box is ticked. The warning does not block. */
export const ConditionalFields: StoryObj = {
  args: {
    fields: [
      { name: 'title', warning: 'The title is already on printed tickets.' },
      { name: 'online', label: 'Also online', type: 'boolean' },
      { name: 'link', type: 'url', required: true, when: { name: 'online', is: true } },
    ],
  },
  render: editing('events'),
};

/** The stored file can be replaced or removed. One of the wrong type or size is refused before it is sent. */
export const Files: StoryObj = {
  args: { fields: [{ name: 'poster', type: 'file', accept: 'image/*', maxBytes: 300_000 }] },
  loaders: ({ globals }) => changeFirstEvent(globals, { poster: { name: 'poster.svg', url: POSTER } }),
  render: editing('events'),
};

/** Someone else saves another title while this one is being typed. */
export const Conflict: StoryObj = {
  ...signedInAs('admin'),
  tags: ['!autodocs'],
  render: editing('events'),
  async play({ canvasElement, globals }) {
    const form = await typeTitle(canvasElement, 'Dark matter, explained');
    changeFirstEvent(globals, { title: `Dark matter at ${new Date().toLocaleTimeString()}` });
    await form.save();
  },
};

/** Text beyond a limit is kept whole, with a message. */
export const LongText: StoryObj = {
  ...signedInAs('admin'),
  tags: ['!autodocs'],
  args: { fields: [{ name: 'title', maxLength: 20 }] },
  render: editing('events'),
  play: async ({ canvasElement }) => void (await typeTitle(canvasElement, 'Dark matter, explained at length')),
};

/** A title is typed and not saved, and the form is then opened again. */
export const Draft: StoryObj = {
  ...signedInAs('admin'),
  tags: ['!autodocs'],
  args: { drafts: 'story' },
  render: editing('events'),
  async play({ canvasElement }) {
    const form = await typeTitle(canvasElement, 'Dark matter, half typed');
    await waitFor(() => expect(Object.values(localStorage).join()).toContain('half typed'), { timeout: 10_000 });
    form.replaceWith(form.cloneNode());
  },
};

export const RestrictedFields: StoryObj = {
  ...signedInAs('editor'),
  tags: ['!autodocs'],
  args: { fields: [...EVENT, ...PUBLISHING] },
  render: editing('events'),
};

export const Loading: StoryObj = { tags: ['loading'], args: { src: STALLED, 'item-id': '1' } };

export const Failed: StoryObj = { name: 'Error', args: { src: BROKEN, 'item-id': '1' } };

export const Denied: StoryObj = { ...signedInAs('guest'), tags: ['!autodocs'], render: editing('events') };
