import { entryOf } from '../../core/access/rights.js';
import type { Decision } from '../../core/access/types.js';
import '../../locales/en/panel.js';
import type { StringKey, Strings } from '../../locales/strings.js';
import type { InContext, Wording } from './host.js';

interface DenialHost extends Wording, InContext {
  readonly strings?: Partial<Strings>;
}

const NOTICES: Partial<Record<string, StringKey>> = {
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

/** A codename means nothing to an editor, so it is shown only by a page that has worded the sentence itself. */
function lackOf(host: DenialHost, codenames: string[]): string {
  const { permissionLabels, strings } = host.admin ?? {};
  const labels = codenames.map((name) => entryOf(permissionLabels, name));
  const isNamed = (label: unknown): boolean => typeof label === 'string' && !!label;
  if (!labels.every(isNamed) && !(host.strings?.needsPermission ?? strings?.needsPermission))
    return host.text('lacksPermission');
  return codenames.map((name, at) => host.text('needsPermission', { needs: labels[at] || name })).join(' ');
}

/** Says that a field is read-only, and why. */
export function explainDenial(host: DenialHost, decision: Decision): string {
  const { cause, needs = '' } = decision;
  const reason =
    cause === 'permission' ? lackOf(host, needs.split(', ')) : host.text(noticeFor(decision, host), { needs });
  return `${host.text('readOnly')} ${reason}`;
}
