import { html } from 'lit';
import type { Column, FieldSpec, FilterSpec, ListingAction } from 'pipit-admin';
import { EVENT_KINDS, optionsOf, STATUSES } from '../../choices.ts';
import { BUDGET, may, SUPERUSER, TICKETING } from '../../rules.ts';
import { labelled, relatedTo, STATUS } from '../columns.ts';
import { LINK_KINDS } from '../link-kinds.ts';
import { renderAddLink, renderHeading, type AdminPage } from '../page.ts';
import { renderRecordForm } from '../record-form.ts';
import { renderSecondEditor } from '../second-editor.ts';
import { session } from '../session.ts';

const COLUMNS: Column[] = [
  { field: 'title' },
  { field: 'date', type: 'date' },
  labelled('kind', EVENT_KINDS),
  { field: 'location_name', label: 'Location' },
  STATUS,
  { field: 'budget', type: 'number', options: { style: 'currency', currency: 'GBP' }, rule: BUDGET },
  { field: 'slug', hidden: true },
];

const CHANGE = { rule: may('change', 'event') };

/** The fields that edit cells in place, by column. The rest of each comes from the backend's description. */
const EDITABLE: Record<string, FieldSpec> = {
  title: CHANGE,
  date: CHANGE,
  kind: CHANGE,
  location: CHANGE,
  hosts: { ...CHANGE, max: 3 },
  status: { rule: may('publish', 'event') },
  budget: CHANGE,
};

const SITE_COLUMNS: Column[] = COLUMNS.toSpliced(
  3,
  1,
  { field: 'location', ...relatedTo('locations'), href: 'admin.html?page=location&id={id}', sortable: 'location_name' },
  { field: 'hosts', ...relatedTo('people'), hidden: true },
).map((column) => ({ ...column, editable: EDITABLE[column.field!] }));

const FILTERS: FilterSpec[] = [
  { field: 'status', options: optionsOf(STATUSES) },
  { field: 'kind', type: 'multi-choice', options: optionsOf(EVENT_KINDS) },
  { field: 'date', type: 'date-range' },
];
const SITE_FILTERS: FilterSpec[] = [...FILTERS, { field: 'location', src: 'api/locations/' }];

const BULK_FIELDS: FieldSpec[] = [
  { name: 'location', type: 'chooser', attributes: { src: 'api/locations/' } },
  { name: 'hosts', type: 'chooser', multiple: true, attributes: { src: 'api/people/' } },
  { name: 'summary', type: 'textarea', maxLength: 500 },
  { name: 'budget', label: 'Budget (£)', type: 'decimal', rule: BUDGET, denied: 'hide' },
];

const ACTIONS: ListingAction[] = [
  { id: 'edit', only: 'bulk', fields: BULK_FIELDS, rule: may('change', 'event') },
  { id: 'publish', set: { status: 'live' }, rule: may('publish', 'event') },
  { id: 'withdraw', set: { status: 'withdrawn' }, confirm: true, rule: may('publish', 'event') },
  { id: 'delete', rule: may('delete', 'event') },
];

const PEOPLE = {
  src: 'api/people/',
  columns: [{ field: 'portrait', label: 'Photo', type: 'image' }, 'name', 'position'],
};

const details = (hostname: string | undefined, isSaved: boolean): FieldSpec[] => [
  { name: 'title', required: true, maxLength: 120 },
  {
    name: 'slug',
    type: 'slug',
    required: true,
    warning: isSaved ? 'Links to this event break if its slug changes.' : undefined,
    attributes: {
      from: { name: 'title' },
      src: 'api/events/',
      'slug-style': 'readable',
      prefix: `${hostname}/events/`,
    },
  },
  {
    type: 'row',
    fields: [
      { name: 'kind', required: true, keep: true, options: optionsOf(EVENT_KINDS) },
      { name: 'date', type: 'date', required: true, keep: true },
    ],
  },
  {
    name: 'location',
    type: 'chooser',
    keep: true,
    attributes: {
      src: 'api/locations/',
      columns: [{ field: 'picture', type: 'image' }, 'name', { field: 'capacity', type: 'number' }],
    },
  },
  { name: 'online', label: 'Also online', type: 'boolean', default: false },
  { name: 'link', label: 'Link to join', type: 'url', required: true, when: { name: 'online', is: true } },
  { name: 'summary', type: 'textarea', maxLength: 500 },
  { name: 'poster', type: 'file', accept: 'image/*', maxBytes: 300_000, help: 'A picture of up to 300 kB.' },
];

const PROGRAMME: FieldSpec[] = [
  { name: 'hosts', type: 'chooser', multiple: true, max: 3, attributes: PEOPLE },
  {
    name: 'sessions',
    type: 'repeat',
    max: 6,
    fields: [
      {
        type: 'row',
        fields: [
          { name: 'title', required: true },
          { name: 'starts', type: 'time', required: true },
          { name: 'speaker', type: 'chooser', attributes: PEOPLE },
        ],
      },
    ],
  },
  { name: 'links', label: 'Related links', type: 'chooser', multiple: true, attributes: { kinds: LINK_KINDS } },
];

const TICKETS: FieldSpec[] = [
  {
    type: 'row',
    fields: [
      { name: 'price', label: 'Price (£)', type: 'decimal' },
      { name: 'places', type: 'integer' },
    ],
  },
];

const PUBLISHING: FieldSpec[] = [
  { name: 'status', type: 'radio', default: 'draft', options: optionsOf(STATUSES), rule: may('publish', 'event') },
  { name: 'budget', label: 'Budget (£)', type: 'decimal', help: 'Only admins see this.', rule: BUDGET, denied: 'hide' },
];

export const events: AdminPage = {
  rule: may('view', 'event'),
  render: () => html`
    ${renderHeading('Events', `Sample events of the ${session.site.name} site. Double-click a cell to edit it. The address bar keeps your search, filters and page.`)}
    <pipit-listing label="Events" src="api/events/" order="date" edit-url="admin.html?page=event&id={id}" sync-url selectable
      export-formats="csv,xlsx" csv="locale" .columns=${SITE_COLUMNS} .filters=${SITE_FILTERS} .actions=${ACTIONS}>
      ${renderAddLink('event', 'event', 'Add event')}
    </pipit-listing>
  `,
};

export const event: AdminPage = {
  rule: may('view', 'event'),
  under: 'events',
  render(id) {
    const tabs: FieldSpec[] = [
      { label: 'Details', fields: details(session.site.hostname, !!id) },
      { label: 'Programme', fields: PROGRAMME },
      { name: 'tickets', fields: TICKETS, rule: TICKETING, denied: 'hide' },
      { label: 'Publishing', fields: PUBLISHING },
    ];
    const lead = 'The slug is checked against this site’s other events. Only admins can publish.';
    const form = renderRecordForm(
      {
        model: 'event',
        noun: 'event',
        lead,
        src: 'api/events/',
        list: 'events',
        fields: [{ type: 'tabs', fields: tabs }],
      },
      id,
    );
    return html`${form}${id && renderSecondEditor(id)}`;
  },
};

const WITH_SITE = COLUMNS.toSpliced(1, 0, { field: 'site', type: 'site' });

export const allEvents: AdminPage = {
  rule: SUPERUSER,
  render: () => html`
    ${renderHeading('All events', 'The sample events of every site. The backend gives this unscoped list to superusers alone.')}
    <pipit-listing label="All events" src="api/events/" order="date" unscoped sync-url exportable .columns=${WITH_SITE} .filters=${FILTERS}></pipit-listing>
  `,
};
