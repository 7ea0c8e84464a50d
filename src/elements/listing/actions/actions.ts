import { html, nothing } from 'lit';
import type { Rule } from '../../../core/access/types.js';
import { labelFor } from '../../../core/labels.js';
import { isObject, listOf, type Row } from '../../../core/records.js';
import type { FieldSpec } from '../../../core/source/field-spec.js';
import type { Source } from '../../../core/source/source.js';
import { allows } from '../../../ui/element/access.js';
import type { InContext } from '../../../ui/element/host.js';
import type { DataHost } from '../../../ui/element/source-controller.js';

/** Something to do to one row, or to each selected row. The id `delete` is built in. */
export interface ListingAction<T = Row> {
  id: string;
  label?: string;
  /** Only for users who pass this rule, with the row as its target. */
  rule?: Rule;
  /** Only for rows that pass this test. */
  when?(item: T): boolean;
  /** Offers it only on each row, or only for the selection. */
  only?: 'row' | 'bulk';
  /** Asks first. A string is shown under the question. */
  confirm?: boolean | string;
  danger?: boolean;
  /** Values to save on the row. */
  set?: Partial<T>;
  /** Asks for these once, in a form, and saves what was filled in on every row. */
  fields?: readonly (string | FieldSpec)[];
  /** Does the work for one row. `source` is the listing's, within its site. `values` are `set` and what the form gave. */
  run?(item: T, tools: { source: Source<T>; signal: AbortSignal; values: Partial<T> }): unknown;
}

export interface ActionResult<T = Row> {
  item: T;
  /** `skipped` rows were not started, because the user cancelled. */
  status: 'done' | 'failed' | 'skipped';
  /** Its `kind` is `conflict` if someone else had changed the same fields. */
  error?: unknown;
}

/** With no `run`, it saves `set` and `fields`; with none of the three, it is its events alone. */
export interface ReadyAction extends ListingAction {
  label: string;
}

export interface ActionsHost extends DataHost {
  readonly actions?: readonly (string | ListingAction)[];
  readonly selectable: boolean;
}

const isAction = (action: unknown): boolean =>
  typeof action === 'string' || (isObject(action) && typeof action.id === 'string');

export function mistakeInActions(actions: unknown): string | undefined {
  if (!listOf(actions).every(isAction)) return 'each action needs an id.';
  if (listOf(actions).some((action) => !Array.isArray(Object(action).fields ?? []))) return 'fields must be a list.';
}

/** The actions that the listing's source can carry out. A selectable listing that names none offers bulk delete. */
export function actionsOf(host: ActionsHost): ReadyAction[] {
  const { data } = host;
  const given = host.actions ?? (host.selectable ? [{ id: 'delete', only: 'bulk' } as const] : []);
  return given.filter(isAction).flatMap((one): ReadyAction[] => {
    const action: ListingAction = typeof one === 'string' ? { id: one } : one;
    const { id, set, fields, run } = action;
    if (id === 'delete') {
      const remove: ListingAction['run'] = (item, { source, signal }) => source.remove!(data.idOf(item), { signal });
      return run || (data.source?.remove && data.supports({ change: 'remove' }))
        ? [{ label: host.text('delete'), confirm: host.text('cannotUndo'), danger: true, run: remove, ...action }]
        : [];
    }
    const canUpdate = data.source?.update && data.supports({ change: 'update' });
    return run || !(set || fields) || canUpdate ? [{ label: labelFor(id), ...action }] : [];
  });
}

/** Whether a user may change any of these fields of a row. */
const hasOpenField = (host: InContext, specs: ListingAction['fields'], row: Row): boolean =>
  listOf(specs).some((spec) => {
    if (!isObject(spec as unknown)) return true;
    const { type, fields } = spec as FieldSpec;
    return type !== 'help' && allows(host, spec as FieldSpec, row) && (!fields || hasOpenField(host, fields, row));
  });

export const mayRun = (host: InContext, action: ListingAction, row: Row): boolean =>
  (action.when?.(row) ?? true) &&
  allows(host, action, row) &&
  (!action.fields || hasOpenField(host, action.fields, row));

export interface ActionStarter extends InContext {
  startAction(action: ReadyAction, rows: Row[]): void;
}

/** An action's button: for the selection, or with a `title` for one row. There is none if no row allows it. */
export function renderAction(host: ActionStarter, action: ReadyAction, rows: Row[], title?: string): unknown {
  if (!rows.some((row) => mayRun(host, action, row))) return nothing;
  return html`<button type="button" part="action" class="${action.danger ? 'danger' : ''} ${title ? 'quiet' : ''}"
    data-action=${action.id} aria-label=${title ? `${action.label}: ${title}` : nothing}
    @click=${() => host.startAction(action, rows)}>${action.label}</button>`;
}
