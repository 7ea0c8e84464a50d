import type { Decision } from '../../core/access/types.js';
import '../../locales/en/panel.js';
import type { StringKey } from '../../locales/strings.js';
import type { InContext, Wording } from './host.js';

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

/** Says that a field is read-only, and why. */
export const explainDenial = (host: Wording & InContext, decision: Decision): string =>
  `${host.text('readOnly')} ${host.text(noticeFor(decision, host), { needs: decision.needs })}`;
