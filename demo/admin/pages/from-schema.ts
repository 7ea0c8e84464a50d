import { html, nothing, type TemplateResult } from 'lit';
import { FROM_SCHEMA, MODELS } from '../../from-schema.ts';
import { may } from '../../rules.ts';
import { linkTo } from '../navigation.ts';
import { renderHeading, type AdminPage } from '../page.ts';

const pageOf = (model: string): string => `${linkTo('from-schema')}&id=${model}`;

const renderListing = (model: string, label: string): TemplateResult =>
  html`<pipit-listing label=${label} src="api/${model}/" .sourceOptions=${FROM_SCHEMA} edit-url="${pageOf(model)}.{id}" selectable>
    <a slot="actions" class="button primary" href="${pageOf(model)}.">Add</a>
  </pipit-listing>`;

const renderForm = (model: string, id: string): TemplateResult =>
  html`<div class="card narrow">
    <pipit-form src="api/${model}/" .sourceOptions=${FROM_SCHEMA} item-id=${id || nothing}>
      <a slot="actions" class="button quiet" href=${pageOf(model)}>Back</a>
    </pipit-form>
  </div>`;

/** Its id is a model, such as `events`, or a record of one, such as `events.7`. */
export const fromSchema: AdminPage = {
  rule: may('change', 'event'),
  render(address = 'events') {
    const [name, id] = address.split('.');
    const models = Object.entries(MODELS);
    const [model, label] = models.find(([one]) => one === name) ?? models[0]!;
    const link = ([one, text]: [string, string]): TemplateResult =>
      html`<a class="button" href=${pageOf(one)} aria-current=${one === model ? 'page' : nothing}>${text}</a>`;
    return html`
      ${renderHeading(`From the schema: ${label}`, 'Nobody wrote these columns, filters or fields. They come from the API’s OpenAPI document.')}
      <div class="buttons models">${models.map(link)}</div>
      ${id === undefined ? renderListing(model, label) : renderForm(model, id)}
    `;
  },
};
