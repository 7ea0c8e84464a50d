import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { restSource } from 'pipit-admin';
import { relatedTo, STATUS } from '../demo/admin/columns.ts';
import { EVENT_KINDS, optionsOf } from '../demo/choices.ts';
import { BUDGET, may } from '../demo/rules.ts';
import { apiOf } from './support/api-table.ts';
import { attributes } from './support/attributes.ts';
import { BROKEN, signedInAs, STALLED } from './support/backend.ts';
import { partOf } from './support/shadow-parts.ts';

const COLUMNS = ['title', { field: 'date', type: 'date' }, { field: 'location_name', label: 'Location' }, STATUS];

export default {
  ...apiOf('pipit-listing'),
  title: 'Listing',
  args: { label: 'Events', src: 'api/events/', columns: COLUMNS, order: 'date', 'per-page': 10 },
  render: (args) => html`<pipit-listing ${attributes(args)}></pipit-listing>`,
} satisfies Meta;

/** Sample events of the toolbar's site. */
export const Basic: StoryObj = { args: { 'edit-url': '#event-{id}', exportable: true } };

export const ColumnTypes: StoryObj = {
  args: {
    label: 'Locations',
    src: 'api/locations/',
    order: 'name',
    columns: [
      { field: 'picture', type: 'image' },
      { field: 'name', type: 'link', href: '#location-{id}' },
      { field: 'kind', type: 'badge', options: { hall: { tone: 'info' }, lab: { tone: 'warning' } } },
      { field: 'address.street', label: 'Street', sortable: false },
      { field: 'step_free', label: 'Step-free', type: 'boolean' },
      { field: 'capacity', type: 'number' },
      { field: 'slug', hidden: true },
    ],
  },
};

/** The rows hold ids. Shift-click a heading to sort by several columns. */
export const Relations: StoryObj = {
  args: {
    columns: [
      'title',
      'kind',
      { field: 'location', ...relatedTo('locations'), sourceOptions: { bulkParam: 'id__in' }, href: '#location-{id}' },
      { field: 'hosts', ...relatedTo('people') },
    ],
    order: 'kind,-title',
    'export-formats': 'csv,xlsx',
  },
};

export const Tree: StoryObj = {
  args: { label: 'Pages', src: 'api/pages/', tree: 'parent', order: 'title', columns: ['title', STATUS] },
};

/** The first rows show at once, and the rest follow in steps. */
export const LongPage: StoryObj = {
  args: { label: 'Cities', src: 'api/cities/', order: 'name', columns: 'name,population', 'per-page': 300 },
  tags: ['!autodocs'],
};

/** Options that come from a source are scoped to the site too. */
export const Filters: StoryObj = {
  args: {
    filters: [
      { field: 'summary' },
      { field: 'kind', type: 'multi-choice', options: optionsOf(EVENT_KINDS) },
      { field: 'location', src: 'api/locations/' },
      { field: 'date', type: 'date-range' },
      { field: 'hosts', label: 'Host', type: 'chooser', src: 'api/people/' },
    ],
  },
};

/** Each action shows only to users who pass its rule. Shift-click ticks a range. */
export const Actions: StoryObj = {
  args: {
    selectable: true,
    actions: [
      { id: 'publish', only: 'bulk', set: { status: 'live' }, rule: may('publish', 'event') },
      { id: 'delete', rule: may('delete', 'event') },
    ],
  },
  play: async ({ canvasElement }) => (await partOf(canvasElement.querySelector('pipit-listing'), '[part=row]')).click(),
};

/** Where the table does not fit a phone, its rows are stacked, and the bar of the selection is one line. */
export const OnAPhone: StoryObj = {
  ...Actions,
  tags: ['!autodocs'],
  globals: { ...signedInAs('admin').globals, viewport: { value: 'mobile1' } },
};

export const ScrollingOnAPhone: StoryObj = { ...OnAPhone, args: { ...Actions.args, narrow: 'scroll' } };

/** The budget is only for admins. */
export const BulkEdit: StoryObj = {
  ...signedInAs('admin'),
  args: {
    actions: [
      { id: 'edit', fields: ['summary', { name: 'budget', type: 'decimal', rule: BUDGET }] },
      { id: 'publish', set: { status: 'live' } },
      { id: 'delete' },
    ],
    selectable: true,
  },
};

/** For a list, the editor chooses to add, remove or replace. */
export const BulkEditOfList: StoryObj = {
  ...signedInAs('admin'),
  tags: ['!autodocs'],
  args: {
    columns: ['title', { field: 'hosts', ...relatedTo('people') }],
    actions: [
      { id: 'edit', fields: [{ name: 'hosts', type: 'chooser', multiple: true, attributes: { src: 'api/people/' } }] },
    ],
    selectable: true,
  },
  play: async ({ canvasElement }) =>
    (await partOf(canvasElement.querySelector('pipit-listing'), '[data-action=edit]')).click(),
};

/** A double click, Enter or F2 opens a cell. Only admins may change the status. */
export const EditableCells: StoryObj = {
  args: {
    columns: [
      { field: 'title', editable: true },
      { field: 'date', type: 'date', editable: true },
      { field: 'location', ...relatedTo('locations'), editable: true },
      { ...STATUS, editable: { rule: may('publish', 'event') } },
    ],
  },
};

export const EditingACell: StoryObj = {
  ...EditableCells,
  tags: ['!autodocs'],
  async play({ canvasElement }) {
    const listing = canvasElement.querySelector('pipit-listing');
    (await partOf(listing, '[part=edit-cell]')).click();
    await partOf(await partOf(listing, 'pipit-form'), '[part=input]');
  },
};

/** The question says how many records are below. */
export const DeletingParent: StoryObj = {
  ...signedInAs('superuser'),
  tags: ['!autodocs'],
  args: { ...Tree.args, actions: ['delete'] },
  async play({ canvasElement }) {
    const listing = canvasElement.querySelector('pipit-listing');
    (await partOf(listing, '[part=row]:has([part=descend]) [data-action=delete]')).click();
  },
};

export const Confirmation: StoryObj = {
  args: Actions.args,
  ...signedInAs('admin'),
  tags: ['!autodocs'],
  play: async ({ canvasElement }) =>
    (await partOf(canvasElement.querySelector('pipit-listing'), '[data-action=delete]')).click(),
};

export const Unscoped: StoryObj = {
  ...signedInAs('superuser'),
  tags: ['!autodocs'],
  args: { unscoped: true, columns: [...COLUMNS, { field: 'site', type: 'site' }] },
};

const WITHOUT_SITE = restSource({ url: 'api/events/', params: { site: '' } });

/** The site never reaches this backend, which sends every site's rows. They are dropped, with a warning. */
export const BackendNotFiltering: StoryObj = {
  ...signedInAs('superuser'),
  tags: ['!autodocs'],
  args: { src: undefined },
  render: (args) => html`<pipit-listing .source=${WITHOUT_SITE} ${attributes(args)}></pipit-listing>`,
};

export const Loading: StoryObj = { tags: ['loading'], args: { src: STALLED } };

export const Empty: StoryObj = { args: { filter: { date__lte: '1999-12-31' } } };

export const Failed: StoryObj = { name: 'Error', args: { src: BROKEN } };

export const Denied: StoryObj = { ...signedInAs('guest'), tags: ['!autodocs'] };

export const RightToLeft: StoryObj = {
  tags: ['!autodocs'],
  globals: { locale: 'he' },
  args: { ...Filters.args, ...Actions.args, exportable: true },
};
