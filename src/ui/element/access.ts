import { decide } from '../../core/access/decide.js';
import type { Decision, Rule, Target } from '../../core/access/types.js';
import type { InContext } from './host.js';

/** Decides a rule in an element's context. A context that is loading, has failed or is missing denies. */
export function decideFor({ admin }: InContext, rule: Rule, target?: object): Decision {
  return decide(admin && (admin.status ?? 'ready') === 'ready' ? admin : undefined, rule, target as Target);
}

/** The rule of a field, column, filter or action. Written as `rules`, it is malformed and denies, rather than ignored. */
export const ruleOf = (spec: { rule?: Rule }): Rule | undefined =>
  'rules' in spec ? ({ rules: true } as Rule) : spec.rule;

/** Whether something that may carry a rule is allowed. */
export function allows(host: InContext, spec: { rule?: Rule }, target?: object): boolean {
  const rule = ruleOf(spec);
  return rule === undefined || decideFor(host, rule, target).allowed;
}
