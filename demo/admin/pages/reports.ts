import { html } from 'lit';
import type { Column, FilterSpec } from 'pipit-admin';
import { DEEDS, optionsOf, PAGE_TYPES } from '../../choices.ts';
import { may, PAGE_LOCKING } from '../../rules.ts';
import { labelled } from '../columns.ts';
import { renderHeading, type AdminPage } from '../page.ts';
import { UNLOCK } from './explorer.ts';

const LOCKED = { locked: true };
const LOCK_ACTIONS = [UNLOCK];
const LOCK_COLUMNS: Column[] = [
  { field: 'title' },
  labelled('type', PAGE_TYPES),
  { field: 'locked_by_name', label: 'Locked by' },
  { field: 'locked_at', label: 'Since', type: 'datetime' },
];
const LOCK_FILTERS: FilterSpec[] = [
  { field: 'locked_by', src: 'api/people/' },
  { field: 'locked_at', label: 'Since', type: 'date-range' },
];

export const lockedPages: AdminPage = {
  rule: { ...may('change', 'page'), ...PAGE_LOCKING },
  render: () => html`
    ${renderHeading('Locked pages', 'Admins can unlock any sample page, and editors those that they own.')}
    <pipit-listing label="Locked pages" src="api/pages/" order="-locked_at" sync-url selectable exportable
      .filter=${LOCKED} .columns=${LOCK_COLUMNS} .filters=${LOCK_FILTERS} .actions=${LOCK_ACTIONS}></pipit-listing>
  `,
};

const USAGE_COLUMNS: Column[] = [
  { field: 'name', label: 'Type', type: 'link', href: 'admin.html?page=pages&list.f.type={id}' },
  { field: 'latest', label: 'Last edited page' },
  { field: 'updated', type: 'date' },
  { field: 'pages', type: 'number' },
  { field: 'live', type: 'number' },
];

export const pageTypes: AdminPage = {
  rule: may('change', 'page'),
  render: () => html`
    ${renderHeading('Page types', 'How many of this site’s sample pages use each type. A type links to its pages.')}
    <pipit-listing label="Page types" src="api/page-types/" order="-pages" narrow="scroll" sync-url exportable .columns=${USAGE_COLUMNS}></pipit-listing>
  `,
};

const HISTORY_COLUMNS: Column[] = [
  { field: 'title', label: 'Record' },
  { field: 'model', label: 'Type' },
  {
    field: 'deed',
    label: 'Action',
    type: 'badge',
    options: {
      ...DEEDS,
      created: { label: DEEDS.created, tone: 'info' },
      published: { label: DEEDS.published, tone: 'success' },
      deleted: { label: DEEDS.deleted, tone: 'danger' },
    },
  },
  { field: 'person_name', label: 'By' },
  { field: 'time', label: 'When', type: 'datetime' },
];
const HISTORY_FILTERS: FilterSpec[] = [
  { field: 'deed', label: 'Action', type: 'multi-choice', options: optionsOf(DEEDS) },
  { field: 'person', label: 'By', src: 'api/people/' },
  { field: 'time', label: 'When', type: 'date-range' },
];

export const history: AdminPage = {
  rule: may('view', 'history'),
  render: () => html`
    ${renderHeading('Site history', 'Sample entries, and every change that you make on this site.')}
    <pipit-listing label="Site history" src="api/history/" order="-time" sync-url exportable
      .columns=${HISTORY_COLUMNS} .filters=${HISTORY_FILTERS}></pipit-listing>
  `,
};
