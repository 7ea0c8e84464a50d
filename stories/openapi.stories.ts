import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { FROM_SCHEMA, MODELS } from '../demo/from-schema.ts';
import { attributes } from './support/attributes.ts';
import { contextOf, firstId } from './support/backend.ts';

interface Args {
  model: keyof typeof MODELS;
}

export default {
  title: 'OpenAPI',
  args: { model: 'events' },
  argTypes: { model: { control: 'inline-radio', options: Object.keys(MODELS) } },
  parameters: {
    ownContext: true,
    docs: {
      description: {
        component: `The context names the API's document once, as \`"apis": {"api/": ${JSON.stringify(FROM_SCHEMA)}}\`.`,
      },
    },
  },
  decorators: [
    (story, { globals }) =>
      html`<pipit-context .context=${{ ...contextOf(globals), apis: { 'api/': FROM_SCHEMA } }}>${story()}</pipit-context>`,
  ],
} satisfies Meta<Args>;

/** Four related models are listed, created, edited and deleted with nothing but their URLs. */
export const FourModels: StoryObj<Args> = {
  render({ model }) {
    const edit = (event: Event): void => {
      const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
      if (!link) return;
      event.preventDefault();
      (event.currentTarget as Element).nextElementSibling!.setAttribute('item-id', link.hash.slice(1));
    };
    const refresh = (event: Event): void =>
      (event.currentTarget as Element).parentElement!.querySelector('pipit-listing')!.refresh();
    return html`${keyed(
      model,
      html`<pipit-listing src="api/${model}/" per-page="5" edit-url="#{id}" selectable @click=${edit}><a slot="actions" href="#">Add</a></pipit-listing>
        <pipit-form src="api/${model}/" @pipit-after-save=${refresh}></pipit-form>`,
    )}`;
  },
};

/** An entry that gives only a name, or a few keys, takes the rest from the schema. */
export const Adjusted: StoryObj<Args> = {
  parameters: { controls: { disable: true } },
  render: (_, { globals }) => html`
    <pipit-listing src="api/events/" per-page="5" columns="title,kind,location" ${attributes({ filters: [{ field: 'location' }] })}></pipit-listing>
    <pipit-form src="api/events/"
      ${attributes({ 'item-id': firstId('events', globals), fields: ['title', { name: 'kind', type: 'radio' }, { name: 'hosts', label: 'Hosted by' }] })}></pipit-form>
  `,
};

/** A filter that the API lacks is refused, where it would otherwise give a longer list. */
export const MisspeltFilter: StoryObj<Args> = {
  parameters: { controls: { disable: true } },
  render: () => html`<pipit-listing src="api/events/" filter='{"stauts": "live"}'></pipit-listing>`,
};
