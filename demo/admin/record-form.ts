import { html, nothing, type TemplateResult } from 'lit';
import { can, type FieldSpec } from 'pipit-admin';
import { mayWrite, type Model } from '../rules.ts';
import { linkTo, navigate } from './navigation.ts';
import { renderHeading } from './page.ts';
import { session } from './session.ts';

export interface RecordForm {
  model: Model;
  noun: string;
  lead: string;
  src: string;
  /** The page to return to. */
  list: string;
  fields: FieldSpec[];
}

/** Adds or edits one record. A user who may only view it gets the form read-only. */
export function renderRecordForm({ model, noun, lead, src, list, fields }: RecordForm, id?: string): TemplateResult {
  const writable = can(session.context, mayWrite(model), { id });
  const saved = async ({ detail }: HTMLElementEventMap['pipit-after-save']): Promise<void> => {
    if (!detail.another) navigate(linkTo(list));
    // Users can change their own groups.
    if (model === 'person') await session.refresh();
  };
  return html`
    <a class="back" href=${linkTo(list)}>Back to ${list}</a>
    ${renderHeading(`${id ? (writable ? 'Edit' : 'View') : 'New'} ${noun}`, lead)}
    <div class="card narrow">
      <pipit-form src=${src} item-id=${id ?? nothing} ?add-another=${!id} drafts
        .fields=${writable ? fields : [{ fields, rule: mayWrite(model) }]} @pipit-after-save=${saved}>
        <a slot="actions" class="button quiet" href=${linkTo(list)}>${writable ? 'Cancel' : 'Back'}</a>
      </pipit-form>
    </div>
  `;
}
