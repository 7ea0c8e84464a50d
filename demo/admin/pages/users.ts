import { html } from 'lit';
import type { Column, FieldSpec, FilterSpec, ListingAction } from 'pipit-admin';
import { GROUPS, optionsOf } from '../../choices.ts';
import { may, PERSONAL_DETAILS } from '../../rules.ts';
import { renderAddLink, renderHeading, type AdminPage } from '../page.ts';
import { renderRecordForm } from '../record-form.ts';
import { session } from '../session.ts';

const COLUMNS: Column[] = [
  { field: 'portrait', label: 'Photo', type: 'image' },
  { field: 'name' },
  { field: 'position' },
  { field: 'email' },
  { field: 'groups', type: 'badge', options: { Admins: { tone: 'info' } } },
];
const FILTERS: FilterSpec[] = [{ field: 'groups', label: 'Group', options: optionsOf(GROUPS) }];
const ACTIONS: ListingAction[] = [
  {
    id: 'delete',
    label: 'Remove',
    confirm: 'They leave this site, and keep their account and their other sites.',
    rule: may('delete', 'person'),
  },
];

const DETAILS: FieldSpec = {
  label: 'Account',
  rule: PERSONAL_DETAILS,
  fields: [
    { name: 'name', required: true },
    { type: 'row', fields: [{ name: 'email', type: 'email', required: true }, { name: 'position' }] },
  ],
};

const groupsField = (): FieldSpec => ({
  name: 'groups',
  label: `Groups on ${session.site.name}`,
  type: 'multi-choice',
  required: true,
  keep: true,
  options: optionsOf(GROUPS),
});

export const users: AdminPage = {
  rule: may('change', 'person'),
  render: () => html`
    ${renderHeading('Users', `Sample people, with their groups on the ${session.site.name} site.`)}
    <pipit-listing label="Users" src="api/people/" order="name" edit-url="admin.html?page=user&id={id}" sync-url
      .columns=${COLUMNS} .filters=${FILTERS} .actions=${ACTIONS} @pipit-after-action=${() => session.refresh()}>
      ${renderAddLink('person', 'member', 'Add existing account')}${renderAddLink('person', 'user', 'Add user')}
    </pipit-listing>
  `,
};

export const user: AdminPage = {
  rule: may('change', 'person'),
  under: 'users',
  render(id) {
    const lead =
      'Groups on other sites are neither shown here nor changed. Only a superuser edits an existing account.';
    return renderRecordForm(
      { model: 'person', noun: 'user', lead, src: 'api/people/', list: 'users', fields: [DETAILS, groupsField()] },
      id,
    );
  },
};

export const member: AdminPage = {
  rule: may('add', 'person'),
  under: 'users',
  render: () =>
    renderRecordForm({
      model: 'person',
      noun: 'member',
      lead: 'Give an existing account groups on this site, by its address. Its other sites are neither shown nor changed.',
      src: 'api/memberships/',
      list: 'users',
      fields: [{ name: 'email', type: 'email', required: true }, groupsField()],
    }),
};
