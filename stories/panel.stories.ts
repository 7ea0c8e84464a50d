import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { apiOf } from './support/api-table.ts';
import { attributes } from './support/attributes.ts';
import { BROKEN, signedInAs, STALLED } from './support/backend.ts';
import { field, form } from './support/markup.ts';

const controls = (id: string): TemplateResult => html`<div class="fields">
  ${field(`${id}-budget`, 'Budget', html`<input id="${id}-budget" name="budget" value="450.00" />`)}
  ${field(`${id}-status`, 'Status', html`<select id="${id}-status" name="status"><option>Draft</option><option selected>Live</option></select>`)}
  ${field(`${id}-city`, 'City', html`<pipit-chooser id="${id}-city" name="city" src="api/cities/" value="2996944"></pipit-chooser>`)}
  <label><input type="checkbox" name="featured" checked /> On the front page</label>
</div>`;

const panel = (args: Args, content: TemplateResult): TemplateResult =>
  html`<pipit-panel ${attributes(args)}>${content}</pipit-panel>`;

const noted =
  (note: string): StoryObj['render'] =>
  (args, { id }) =>
    form(html`<p>${note}</p>`, panel(args, controls(id)));

export default {
  ...apiOf('pipit-panel'),
  title: 'Panel',
  args: { heading: 'Publishing', denied: 'readonly' },
  render: (args, { id }) => form(panel(args, controls(id))),
} satisfies Meta;

/** Switch the user or the site in the toolbar, and the panel decides again. */
export const Basic: StoryObj = { args: { permission: 'campus.publish_event', help: 'Only admins change these.' } };

export const Collapsible: StoryObj = { args: { collapsible: true, warning: 'Changes here go live at once.' } };

/** The outer panel says who may see the fields, and the inner one who may change them. */
export const ThreeLevels: StoryObj = {
  args: { permission: 'campus.view_event', denied: 'hide' },
  render: (args, { id }) => form(panel(args, panel({ groups: 'Admins', denied: 'readonly' }, controls(id)))),
};

/** It shows while the box is ticked. Hidden, it keeps its values and does not block the form. */
export const Conditional: StoryObj = {
  args: { when: { name: 'public', is: true } },
  render: (args, { id }) =>
    form(
      html`<label><input type="checkbox" name="public" checked /> Open to the public</label>`,
      panel(args, controls(id)),
    ),
};

/** Ticketing is on for Physics and Music, and off for the Library. */
export const Feature: StoryObj = { args: { heading: 'Tickets', feature: 'ticketing' } };

/** Priya Raman is an editor of this record's parent, and Mateo Ibáñez owns the record. */
export const RecordRoles: StoryObj = {
  args: {
    action: 'edit',
    target: { id: 12, owner: 4, parent: { id: 1, members: { 3: 'editor' }, grants: { editor: ['view', 'edit'] } } },
  },
};

/** The target has an id, so the record is no longer new. */
export const OnlyOnCreate: StoryObj = { args: { stage: 'create', target: { id: 12 } } };

export const CombinedRule: StoryObj = {
  args: { rule: { any: [{ superuser: true }, { groups: 'Admins, Editors', feature: 'page_locking' }] } },
};

/** The user cannot type in it, and the page's own code can set it. With `keep`, the panel would put 450.00 back. */
export const CurrentValues: StoryObj = {
  ...signedInAs('editor'),
  tags: ['!autodocs'],
  args: { ...Basic.args, submit: 'current' },
  render: (args, { id }) => {
    const load = (): unknown => (document.querySelector<HTMLInputElement>(`[id="${id}-budget"]`)!.value = '1200.00');
    return form(panel(args, controls(id)), html`<button type="button" @click=${load}>Load another budget</button>`);
  },
};

/** Until the context has arrived, the panel denies. */
export const Loading: StoryObj = {
  tags: ['loading'],
  args: Basic.args,
  parameters: { ownContext: true },
  render: (args, { id }) => html`<pipit-context src=${STALLED}>${form(panel(args, controls(id)))}</pipit-context>`,
};

/** A hidden panel leaves nothing on show, and its values are still submitted. */
export const Empty: StoryObj = {
  ...signedInAs('editor'),
  tags: ['!autodocs'],
  name: 'Empty (hidden)',
  args: { ...Basic.args, denied: 'hide' },
  render: noted('The Publishing panel is hidden from this editor.'),
};

/** A context that cannot be read denies. */
export const Failed: StoryObj = {
  ...Loading,
  tags: [],
  name: 'Error',
  render: (args, { id }) => html`<pipit-context src=${BROKEN}>${form(panel(args, controls(id)))}</pipit-context>`,
};

export const Denied: StoryObj = { ...signedInAs('editor'), tags: ['!autodocs'], args: Basic.args };
