import { html, type TemplateResult } from 'lit';
import { restSource, scopeToSite } from 'pipit-admin/data';
import { may } from '../rules.ts';
import { session } from './session.ts';

async function retitle(id: string, status: Element): Promise<void> {
  const events = scopeToSite(restSource({ url: 'api/events/' }), { site: session.site.id });
  const title = `Retitled at ${new Date().toLocaleTimeString()}`;
  await events.update!(id, { title });
  status.textContent = `The stored title is now “${title}”. Change the title above, and save.`;
}

/** Each tab has its own records, so this stands in for someone else who edits the same event. */
export const renderSecondEditor = (id: string): TemplateResult =>
  html`<pipit-panel .rule=${may('change', 'event')}>
    <p>
      <button type="button" @click=${({ target }: Event) => retitle(id, (target as Element).nextElementSibling!)}>Retitle as a second editor</button>
      <span role="status"></span>
    </p>
  </pipit-panel>`;
