import { can, permittedChanges, type Rule } from 'pipit-admin/access';
import type { Row } from 'pipit-admin/data';
import { SUPERUSER } from '../rules.ts';
import { listReply } from './lists.ts';
import { forbidden, notFound, Refusal } from './refusal.ts';
import type { Resource, Scope } from './resource.ts';
import { cleanRecord, describeFields, Invalid, isRecord } from './serializer.ts';

function deedOf(changes: Row): string {
  if ('locked' in changes) return changes.locked ? 'locked' : 'unlocked';
  return changes.status === 'live' ? 'published' : 'edited';
}

/** What one person can do with one resource on one site. Each method checks their rights first. */
export class ViewSet {
  readonly #resource: Resource;
  readonly #scope: Scope;

  constructor(resource: Resource, scope: Scope) {
    this.#resource = resource;
    this.#scope = scope;
    if (!resource.shared && scope.site === undefined) this.#demand(SUPERUSER);
    this.#demand(resource.rules.view);
  }

  list(url: URL): Row {
    return listReply(this.#resource, this.#rows(), url);
  }

  /** Another site's record is not found, rather than forbidden. */
  retrieve(id: unknown): Row {
    const row = this.#rows().find((one) => String(one.id) === String(id));
    if (!row) throw notFound();
    return row;
  }

  /** The fields are listed only for a user who may write them. */
  options(id?: string): Row {
    const { name, rules, fields = {} } = this.#resource;
    const [method, rule] = id === undefined ? ['POST', rules.add] : ['PUT', rules.change];
    const allowed = rule && can(this.#scope.context, rule, id === undefined ? undefined : this.retrieve(id));
    return {
      name: `${name} ${id === undefined ? 'List' : 'Instance'}`,
      renders: ['application/json'],
      parses: ['application/json', 'multipart/form-data'],
      actions: allowed ? { [method]: describeFields(fields) } : undefined,
    };
  }

  create(sent: unknown): Row {
    this.#demand(this.#resource.rules.add);
    if (this.#scope.site === undefined) throw new Refusal(400, { site: ['This field is required.'] });
    const row = this.retrieve(this.#resource.save!(this.#scope, this.#accept(sent)));
    this.#log('created', row);
    return row;
  }

  update(id: string, sent: unknown): Row {
    const stored = this.retrieve(id);
    this.#demand(this.#resource.rules.change, stored);
    const changes = this.#accept(sent, stored);
    const row = this.retrieve(this.#resource.save!(this.#scope, changes, stored.id));
    this.#log(deedOf(changes), row);
    return row;
  }

  destroy(id: string): void {
    const stored = this.retrieve(id);
    this.#demand(this.#resource.rules.delete, stored);
    this.#resource.remove!(this.#scope, stored.id);
    this.#log('deleted', stored);
  }

  #demand(rule: Rule | undefined, target?: Row): void {
    if (!rule) throw new Refusal(405, 'Method not allowed.');
    if (!can(this.#scope.context, rule, target)) throw forbidden();
  }

  /** Fields that the user may not read are gone before any filter or ordering can reveal them. */
  #rows(): Row[] {
    const rows = this.#resource.rows(this.#scope);
    const unread = Object.entries(this.#resource.readRules ?? {}).filter(([, rule]) => !can(this.#scope.context, rule));
    for (const [name] of unread) for (const row of rows) delete row[name];
    return rows;
  }

  /** The changes to store. If any field is refused or invalid, nothing is. */
  #accept(sent: unknown, stored?: Row): Row {
    const { name, fields = {}, writeRules = {}, unique = [] } = this.#resource;
    if (!isRecord(sent)) throw new Invalid({ non_field_errors: ['Invalid data. Expected a dictionary.'] });
    const { changes, refused, reasons } = permittedChanges(this.#scope.context, writeRules, sent, stored);
    if (refused.length) throw new Refusal(403, Object.fromEntries(refused.map((field) => [field, [reasons[field]]])));
    const record = cleanRecord(fields, changes, this.#scope, !!stored);
    const site = stored?.site ?? this.#scope.site;
    const others = this.#rows().filter((row) => row.site === site && row.id !== stored?.id);
    const taken = unique.filter((field) => field in record && others.some((row) => row[field] === record[field]));
    const message = (field: string): string => `Another ${name.toLowerCase()} on this site has this ${field}.`;
    if (taken.length) throw new Invalid(Object.fromEntries(taken.map((field) => [field, [message(field)]])));
    return record;
  }

  #log(deed: string, row: Row): void {
    const { tables, person } = this.#scope;
    const entry = { site: Number(row.site), time: new Date().toISOString(), person, deed, model: this.#resource.name };
    tables.history.push({ id: ++tables.lastId, ...entry, title: String(row.title ?? row.name) });
  }
}
