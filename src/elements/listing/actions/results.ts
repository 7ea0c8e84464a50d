import { html, nothing, type TemplateResult } from 'lit';
import { isKind, type SourceError } from '../../../core/source/source-error.js';
import type { DataHost } from '../../../ui/element/source-controller.js';
import { labelledRefusal } from '../../../ui/list/labelled-refusal.js';
import type { Outcome } from '../task.js';
import type { ActionResult } from './actions.js';
import type { BulkEdit } from './bulk-edit.js';

/** Further failures are left for the list to tell. */
const MOST_SAID = 3;

/** What came of an action. */
export interface Run {
  label: string;
  results: ActionResult[];
  /** The failures that a change of site or user cut short. Their requests may have reached the server. */
  interrupted: ActionResult[];
  /** Once the site has changed, the rows are counted but not named. */
  named: boolean;
  edit?: BulkEdit;
}

export function outcomeOf(host: DataHost, { label, results, interrupted, named, edit }: Run): Outcome {
  const having = (status: ActionResult['status']): ActionResult[] =>
    results.filter((result) => result.status === status && !interrupted.includes(result));
  const [done, failed] = [having('done'), having('failed')];
  // A server's own 409 is a refusal, as is a dialect's, which running again would not get past.
  const isConflict = ({ error }: ActionResult): boolean =>
    isKind(error, 'conflict') && !(error as SourceError).status && !(error as SourceError).detail;
  const groups = [
    ['succeeded', done],
    ['inConflict', failed.filter(isConflict)],
    ['failed', failed.filter((result) => !isConflict(result))],
    ['interrupted', interrupted],
    ['notStarted', having('skipped')],
  ] as const;
  const counts = groups.filter(([, some]) => some.length).map(([key, some]) => host.text(key, { count: some.length }));
  const verdict = (error: unknown): string =>
    error ? (labelledRefusal(error, edit?.labelOf) ?? host.explain(error)) : host.text('rowDone');
  const line = ({ item, error }: ActionResult): TemplateResult =>
    html`<li><bdi>${host.data.titleOf(item)}</bdi>: ${verdict(error)}</li>`;
  const failures = html`<ul part="error" class="danger" tabindex="0">${failed.map(line)}</ul>`;
  const details = html`<details><summary>${host.text('details')}</summary><ul tabindex="0">${done.map(line)}</ul></details>`;
  const summary =
    `${label}: ${counts.join(' ')} ${named && failed.some(isConflict) ? host.text('runAgain') : ''}`.trim();
  const reasons = failed
    .slice(0, named ? MOST_SAID : 0)
    .map(({ item, error }) => `${host.data.titleOf(item)}: ${verdict(error)}`);
  return {
    said: [summary, ...reasons].join(' '),
    shown: html`${summary} ${named && failed.length ? failures : nothing}${named && done.length > 1 ? details : nothing}`,
  };
}
