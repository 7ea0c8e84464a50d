import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { apiOf } from './support/api-table.ts';
import { attributes } from './support/attributes.ts';
import { BROKEN, contextOf, signedInAs, STALLED } from './support/backend.ts';
import { defineExpiringApi } from './support/expiring-api.ts';

const page = (args: Args): TemplateResult => html`<pipit-context ${attributes(args)}><div class="fields">
  <pipit-panel heading="For admins" groups="Admins" denied="readonly"><label><input type="checkbox" checked /> Take bookings</label></pipit-panel>
  <pipit-listing label="Locations" src="api/locations/" columns="name, kind"></pipit-listing>
</div></pipit-context>`;

export default {
  ...apiOf('pipit-context', { ownContext: true }),
  title: 'Context',
  render: page,
} satisfies Meta;

/** The context of the toolbar's user and site, unless the controls give another. */
export const Basic: StoryObj = {
  render: (args, { globals }) => page({ context: args.src ? undefined : contextOf(globals), ...args }),
};

/** The backend says who is signed in. */
export const FromAUrl: StoryObj = {
  name: 'From a URL',
  args: { src: 'api/context/?site=1' },
  render: (args, { globals }) => html`${keyed(globals.user, page(args))}`,
};

/** One `defineApi` signs in the listing and its relation column. Let the token expire, then sort or search. */
export const OneSignIn: StoryObj = {
  name: 'One sign-in',
  render(_, { globals }) {
    const renewals = document.createElement('output');
    const expire = defineExpiringApi((count) => (renewals.value = `Renewals: ${count}`));
    const columns = ['title', { field: 'location', type: 'relation', src: 'signed-in/api/locations/' }];
    return html`<pipit-context ${attributes({ context: contextOf(globals) })}>
  <p><button type="button" @click=${expire}>Let the token expire</button> ${renewals}</p>
  <pipit-listing label="Events" src="signed-in/api/events/" ${attributes({ columns })}></pipit-listing>
</pipit-context>`;
  },
};

/** No request for data is sent, and panels deny, until the context is here. */
export const Loading: StoryObj = { tags: ['loading'], args: { src: STALLED } };

/** There are sites, but none is current. */
export const Empty: StoryObj = {
  name: 'Empty (no site)',
  args: { context: { sites: [{ id: 1, hostname: 'physics.example.edu' }] } },
};

export const Failed: StoryObj = { name: 'Error', args: { src: BROKEN } };

export const Denied: StoryObj = { ...Basic, ...signedInAs('guest'), tags: ['!autodocs'] };
