import { html, nothing, type TemplateResult } from 'lit';
import { relativeLink } from '../../../core/access/site-links.js';
import { currentSite } from '../../../core/access/sites.js';
import { addressHref, readAddress, type AddressType } from '../../../core/addresses.js';
import { labelFor } from '../../../core/labels.js';
import type { ChooserKind } from './kind-spec.js';
import { renderKind, type Kind, type KindsHost } from './kind.js';

const OPEN_ICON = html`<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d="M8.5 5H4.5v10.5H15v-4M11.5 4H16v4.5M16 4l-6.5 6.5"></path></svg>`;

/** A kind whose values are typed: web addresses, e-mail addresses or phone numbers. */
export class AddressKind implements Kind {
  readonly name: string;
  readonly #host: KindsHost;
  #spec: ChooserKind;

  constructor(spec: ChooserKind, host: KindsHost) {
    this.name = String(spec.name);
    this.#spec = spec;
    this.#host = host;
  }

  configure(spec: ChooserKind): void {
    this.#spec = spec;
  }

  get type(): AddressType {
    return this.#spec.type!;
  }

  get title(): string {
    return this.#spec.label ?? (this.name === this.type ? this.#host.text(`kind.${this.type}`) : labelFor(this.name));
  }

  /** What to store for typed text, if it is an address. One on the site's own domains is made relative. */
  read(text: string): string | undefined {
    const address = readAddress(this.type, text);
    const site = this.type === 'url' && !this.#spec.unscoped && currentSite(this.#host.admin ?? {});
    return address && site ? relativeLink(address, site) : address;
  }

  titleOf(address: string): string {
    return address;
  }

  /** Among right-to-left words, an address's slashes and groups of digits would change places. */
  inSentence(address: string): string {
    return this.#host.matches(':dir(rtl)') ? `\u2066${address}\u2069` : address;
  }

  recordOf(): undefined {}

  renderTitle(address: string): TemplateResult {
    const isValid = addressHref(this.type, address);
    return html`<span class="named" title=${address}>
      ${renderKind(this)}<bdi part="title" class="title" dir="ltr">${address}</bdi>
      ${isValid ? nothing : html`<span class="danger">${this.#host.text('unsafeAddress')}</span>`}
    </span>`;
  }

  renderPicture(): unknown {
    return nothing;
  }

  renderTool(address: string): unknown {
    const href = addressHref(this.type, address);
    if (!href || this.#host.inactive) return nothing;
    const open = this.#host.text('openAddress');
    return html`<a part="link" class="tool" href=${href} target="_blank" rel="noreferrer" title=${open}
      aria-label="${open}: ${address}">${OPEN_ICON}</a>`;
  }
}
