import type { ReactiveController } from 'lit';
import { DEFAULT_SITE_FIELD } from '../../core/belongs-to.js';
import { onDialectDefined } from '../../core/dialects/registry.js';
import { idOf, type Row } from '../../core/records.js';
import { onApiDefined } from '../../core/rest/apis.js';
import type { RestOptions } from '../../core/rest/rest-options.js';
import { restSource } from '../../core/rest/rest-source.js';
import { scopeToSite, type SiteScope } from '../../core/source/sites/site-scope.js';
import { refuse } from '../../core/source/source-error.js';
import type { Need, Source } from '../../core/source/source.js';
import { titleOf } from '../../core/titles.js';
import type { ElementHost } from './host.js';
import { accessKeyOf, recordsKeyOf } from './source-keys.js';
import { restOptionsOf, type SourceSettings } from './source-settings.js';

interface Shared {
  source: Source;
  users: Set<SourceController>;
  leaking?: boolean;
}

/** Elements with the same settings, site and user share one source, and so its cache and its batches. */
const shared = new Map<string, Shared>();

/** The only way from an element to its data. It hands out scoped sources alone, so no element can forget the site. */
export class SourceController implements ReactiveController {
  /** Unset while the context is loading, and when there is an `error`. */
  source?: Source;
  /** Why there is no source. */
  error?: unknown;
  /** Changes when the records, the site or the user do, and with them whatever an editor has done. Empty with no source. */
  key = '';
  /** Changes with the headers too, after which the same records are read again. */
  access = '';
  readonly #host: ElementHost;
  readonly #settings: SourceSettings;

  static {
    // A page's script may name its dialect or its API after the elements have started.
    const updateAll = (): void => shared.forEach(({ users }) => users.forEach((user) => user.#host.requestUpdate()));
    onDialectDefined(updateAll);
    onApiDefined(updateAll);
  }

  constructor(host: ElementHost, settings: object = host) {
    this.#host = host;
    this.#settings = settings;
    host.addController(this);
  }

  /** Whether the backend has sent rows of another site. */
  get leaking(): boolean {
    return !!shared.get(this.access)?.leaking;
  }

  /** The source, for work that takes a while. It takes on new headers, but never another site or other records. */
  get lasting(): Source | undefined {
    const { source, key } = this;
    return (
      source && new Proxy(source, { get: (_, name) => Reflect.get(this.key === key ? this.source! : source, name) })
    );
  }

  /** The field of a row that names its site. */
  get siteField(): string {
    return this.source?.siteField ?? DEFAULT_SITE_FIELD;
  }

  /** Whether a control with this need is worth offering. */
  supports(need: Need): boolean {
    // Only a schema tells of changes. A source of the page's own has never been asked about them.
    if (need.change && !this.source?.learnt) return true;
    return this.source?.supports?.(need) ?? true;
  }

  idOf(row: Row): string {
    return idOf(row, this.source?.idField);
  }

  titleOf(row: Row): string {
    const { source } = this;
    return titleOf(row, this.#settings.titleField || source?.learnt?.titleField, source?.idField, this.#host.language);
  }

  /** Asks again for whatever failed: the context, or the data. */
  retry(): void {
    if (this.#host.admin?.status === 'failed') this.#host.admin.refresh?.();
    this.source?.invalidate?.();
  }

  hostDisconnected(): void {
    const users = shared.get(this.access)?.users;
    users?.delete(this);
    if (!users?.size) shared.delete(this.access);
  }

  hostUpdate(): void {
    if (!this.#host.isConnected) return;
    let [key, access] = ['', ''];
    this.error = undefined;
    try {
      const scope = this.#scope();
      const options = restOptionsOf(this.#settings, this.#host.admin);
      if (scope) [key, access] = [recordsKeyOf(this.#settings.source, options, scope), this.#share(options, scope)];
    } catch (error) {
      this.error = error;
    }
    if (access !== this.access) this.hostDisconnected();
    [this.key, this.access] = [key, access];
    shared.get(access)?.users.add(this);
    this.source = shared.get(access)?.source;
  }

  /** Nothing while the context is loading. It throws if there can be no source. */
  #scope(): SiteScope | undefined {
    const { src, sourceOptions, source, unscoped } = this.#settings;
    const { admin = {}, problem } = this.#host;
    if (problem) throw new Error(problem);
    if (!source && !src && !sourceOptions?.url) throw new Error('Set the src attribute or the source property.');
    const user = admin.user?.id ?? undefined;
    if (unscoped) return { user };
    if (admin.error) throw admin.error;
    if (admin.status === 'loading') return;
    if (!admin.sites) return { user };
    return { user, site: admin.site ?? refuse('scope', 'No site is current, so nothing can be shown.') };
  }

  /** Makes the source unless another element has, and gives its key. */
  #share(options: RestOptions, scope: SiteScope): string {
    const settings = this.#settings;
    const key = accessKeyOf(settings.source, options, scope);
    if (shared.has(key)) return key;
    const onForeignRows = (error: Error): void => SourceController.#report(key, error);
    const source = scopeToSite(settings.source ?? restSource(options), { ...scope, onForeignRows });
    if (settings.idField) Object.defineProperty(source, 'idField', { value: settings.idField });
    shared.set(key, { source, users: new Set() });
    return key;
  }

  static #report(key: string, error: Error): void {
    const entry = shared.get(key);
    if (!entry || entry.leaking) return;
    entry.leaking = true;
    console.warn(`Pipit: ${error.message}`);
    for (const user of entry.users) {
      user.#host.emit('pipit-error', { error });
      user.#host.requestUpdate();
    }
  }
}

/** An element that reads records. */
export interface DataHost extends ElementHost {
  readonly data: SourceController;
}
