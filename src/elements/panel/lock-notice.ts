import { html, nothing, type TemplateResult } from 'lit';

/** Says why a panel is read-only. `isStop` is for one whose controls are disabled, which Tab would pass in silence. */
export const renderLockNotice = (reason: string, isStop: boolean): TemplateResult =>
  html`<p part="lock" class="hint" tabindex=${isStop ? 0 : nothing} role=${isStop ? 'group' : nothing} aria-label=${isStop ? reason : nothing}>
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M4 7V5a4 4 0 0 1 8 0v2h2v8H2V7zm2 0h4V5a2 2 0 0 0-4 0z"></path></svg>
    ${reason}
  </p>`;
