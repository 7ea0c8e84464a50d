import { html, type TemplateResult } from 'lit';
import type { Decision } from '../../core/access/types.js';
import { explainDenial } from '../../ui/element/denial.js';
import type { InContext, Wording } from '../../ui/element/host.js';

/** Says why a panel is read-only. */
export const renderLockNotice = (host: Wording & InContext, decision: Decision): TemplateResult =>
  html`<p part="lock" id="lock" class="hint">
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M4 7V5a4 4 0 0 1 8 0v2h2v8H2V7zm2 0h4V5a2 2 0 0 0-4 0z"></path></svg>
    ${explainDenial(host, decision)}
  </p>`;
