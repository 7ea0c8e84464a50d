import { html, type TemplateResult } from 'lit';
import type { Decision } from '../../core/access/types.js';
import type { StringKey } from '../../locales/strings.js';
import type { InContext, Wording } from '../../ui/element/host.js';

const NOTICES: Partial<Record<string, StringKey>> = {
  permission: 'needsPermission',
  groups: 'needsGroup',
  superuser: 'needsSuperuser',
  feature: 'needsFeature',
  action: 'needsAction',
  invalid: 'accessUnknown',
};

function noticeFor({ cause, needs }: Decision, { admin }: InContext): StringKey {
  if (admin?.status === 'loading') return 'checkingAccess';
  if (cause === 'stage') return needs === 'create' ? 'onlyOnCreate' : 'onlyOnEdit';
  return (cause && NOTICES[cause]) ?? 'notAllowed';
}

/** Says why a panel is read-only. */
export const renderLockNotice = (host: Wording & InContext, decision: Decision): TemplateResult =>
  html`<p part="lock" id="lock" class="hint">
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M4 7V5a4 4 0 0 1 8 0v2h2v8H2V7zm2 0h4V5a2 2 0 0 0-4 0z"></path></svg>
    ${host.text('readOnly')} ${host.text(noticeFor(decision, host), { needs: decision.needs })}
  </p>`;
