import { html } from 'lit';
import type { Column, FieldSpec, FilterSpec, ListingAction } from 'pipit-admin';
import { optionsOf, PAGE_TYPES } from '../../choices.ts';
import { LOCK_PAGE, may, PAGE_LOCKING } from '../../rules.ts';
import { labelled, relatedTo, STATUS } from '../columns.ts';
import { renderHeading, type AdminPage } from '../page.ts';
import { renderRecordForm } from '../record-form.ts';
import { session } from '../session.ts';

const COLUMNS: Column[] = [
  { field: 'title' },
  { field: 'path', hidden: true },
  labelled('type', PAGE_TYPES),
  STATUS,
  { field: 'owner', ...relatedTo('people') },
  { field: 'editor', label: 'Edited by', ...relatedTo('people') },
  { field: 'updated', type: 'date' },
  { field: 'locked', type: 'boolean', rule: PAGE_LOCKING },
];

const FILTERS: FilterSpec[] = [
  { field: 'type', type: 'multi-choice', options: optionsOf(PAGE_TYPES) },
  { field: 'updated', type: 'date-range' },
  { field: 'owner', src: 'api/people/' },
  { field: 'editor', label: 'Edited by', type: 'chooser', src: 'api/people/' },
];

export const UNLOCK: ListingAction = {
  id: 'unlock',
  set: { locked: false },
  when: ({ locked }) => !!locked,
  rule: LOCK_PAGE,
};

const PARENT: FieldSpec = { name: 'parent', type: 'chooser', attributes: { src: 'api/pages/', tree: 'parent' } };

const ACTIONS: ListingAction[] = [
  {
    id: 'publish',
    only: 'bulk',
    set: { status: 'live' },
    when: ({ status }) => status !== 'live',
    rule: may('publish', 'page'),
  },
  { id: 'lock', set: { locked: true }, when: ({ locked }) => !locked, rule: LOCK_PAGE },
  UNLOCK,
  { id: 'move', only: 'bulk', fields: [PARENT], rule: may('change', 'page') },
  { id: 'delete', only: 'bulk', rule: may('delete', 'page') },
];

export const explorer: AdminPage = {
  rule: may('view', 'page'),
  render: () => html`
    ${renderHeading('Pages', `Sample pages of the ${session.site.name} site. Go into a page to see its children; a search or a filter covers the whole tree.`)}
    <pipit-listing label="Pages" src="api/pages/" tree="parent" order="title" sync-url selectable export-formats="csv,xlsx"
      edit-url="admin.html?page=page&id={id}" .columns=${COLUMNS} .filters=${FILTERS} .actions=${ACTIONS}></pipit-listing>
  `,
};

export const page: AdminPage = {
  rule: may('view', 'page'),
  under: 'pages',
  render(id) {
    const lead = 'A page cannot be moved under itself, so its own branch cannot be picked.';
    const fields = [{ name: 'title', readonly: true }, PARENT];
    return renderRecordForm({ model: 'page', noun: 'page', lead, src: 'api/pages/', list: 'pages', fields }, id);
  },
};
