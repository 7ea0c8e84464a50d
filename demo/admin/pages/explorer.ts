import { html } from 'lit';
import type { Column, FilterSpec, ListingAction } from 'pipit-admin';
import { optionsOf, PAGE_TYPES } from '../../choices.ts';
import { LOCK_PAGE, may, PAGE_LOCKING } from '../../rules.ts';
import { labelled, relatedTo, STATUS } from '../columns.ts';
import { renderHeading, type AdminPage } from '../page.ts';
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
];

export const explorer: AdminPage = {
  rule: may('view', 'page'),
  render: () => html`
    ${renderHeading('Pages', `Sample pages of the ${session.site.name} site. Go into a page to see its children; a search or a filter covers the whole tree.`)}
    <pipit-listing label="Pages" src="api/pages/" tree="parent" order="title" sync-url selectable export-formats="csv,xlsx"
      .columns=${COLUMNS} .filters=${FILTERS} .actions=${ACTIONS}></pipit-listing>
  `,
};
