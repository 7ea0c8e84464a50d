import type { ReactiveController } from 'lit';
import { restSource } from '../../core/rest/rest-source.js';
import { scopeToSite } from '../../core/source/sites/site-scope.js';
import { refuse } from '../../core/source/source-error.js';
import type { Row, Source } from '../../core/source/source.js';
import { idOf } from '../../core/records.js';
import { titleOf } from '../../core/titles.js';
import type { SourceSettings } from './source-settings.js';
import type { PipitElement } from './pipit-element.js';

interface Shared {
  source: Source;
  users: Set<SourceController>;
  leaking?: boolean;
}

/** Elements with the same settings, site and user share one source, and so its cache and its batches. */
const shared = new Map<string, Shared>();

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, ++lastIdentity);
  return identities.get(value)!;
}

/** The only way from an element to its data. It hands out scoped sources alone, so no element can forget the site. */
export class SourceController implements ReactiveController {
  /** Unset while the context is loading, and when there is an `error`. */
  source?: Source;
  /** Why there is no source. */
  error?: unknown;
  /** Changes when the settings, the site or the user do. Empty when there is no source. */
  key = '';
  readonly #host: PipitElement;
  readonly #settings: SourceSettings;

  constructor(host: PipitElement, settings: object = host) {
    this.#settings = settings;
    (this.#host = host).addController(this);
  }

  /** Whether the backend has sent rows of another site. */
  get leaking(): boolean {
    return !!shared.get(this.key)?.leaking;
  }

  idOf(row: Row): string {
    return idOf(row, this.source?.idField);
  }

  titleOf(row: Row): string {
    return titleOf(row, this.#settings.titleField, this.source?.idField);
  }

  /** Asks again for whatever failed: the context, or the data. */
  retry(): void {
    if (this.#host.admin?.status === 'failed') this.#host.admin.refresh?.();
    this.source?.invalidate?.();
  }

  hostDisconnected(): void {
    const users = shared.get(this.key)?.users;
    users?.delete(this);
    if (!users?.size) shared.delete(this.key);
  }

  hostUpdate(): void {
    const { src, dialect, idField, sourceOptions, source, unscoped } = this.#settings;
    const { admin = {}, problem, isConnected } = this.#host;
    if (!isConnected) return;
    let key = '';
    this.error = undefined;
    try {
      if (problem) throw new Error(problem);
      if (!source && !src && !sourceOptions?.url) throw new Error('Set the src attribute or the source property.');
      if (!unscoped && admin.error) throw admin.error;
      if (!unscoped && admin.sites && admin.site == null)
        refuse('scope', 'No site is current, so nothing can be shown.');
      if (unscoped || admin.status !== 'loading') {
        const scope = {
          site: (!unscoped && admin.sites ? admin.site : null) ?? undefined,
          user: admin.user?.id ?? undefined,
        };
        const options = { url: src!, ...sourceOptions, ...(dialect && { dialect }), ...(idField && { idField }) };
        const next = JSON.stringify(
          [source && identityOf(source), options, `${scope.site}`, `${scope.user}`],
          (_, value) => (typeof value === 'function' || value instanceof Headers ? identityOf(value) : value),
        );
        if (!shared.has(next)) {
          const scoped = scopeToSite(source ?? restSource(options), {
            ...scope,
            onForeignRows: (error) => SourceController.#report(next, error),
          });
          shared.set(next, { source: idField ? { ...scoped, idField } : scoped, users: new Set() });
        }
        key = next;
      }
    } catch (error) {
      this.error = error;
    }
    if (key !== this.key) this.hostDisconnected();
    const entry = shared.get((this.key = key));
    entry?.users.add(this);
    this.source = entry?.source;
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
