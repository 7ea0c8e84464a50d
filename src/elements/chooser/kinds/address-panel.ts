import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { alarm } from '../../../ui/element/announcement.js';
import { isComposing } from '../../../ui/element/composition.js';
import type { BrowserPlace } from '../modal/record-browser.js';
import type { AddressKind } from './address-kind.js';
import { joinValue } from './kind-values.js';
import type { KindsHost } from './kind.js';

const EXAMPLES = { url: 'https://example.com/', email: 'name@example.com', tel: '+44 20 7946 0000' };

/** The tab of a typed kind. Its text outlives the modal, so that closing by mistake loses nothing. */
export class AddressPanel {
  readonly #host: KindsHost;
  readonly #kind: AddressKind;
  readonly #place: BrowserPlace;
  #text = '';
  /** The stored address that the text started from. */
  #stored = '';
  /** The user has typed here since the modal opened. */
  #isTouched = false;
  #refusal?: { text: string };

  constructor(host: KindsHost, kind: AddressKind, place: BrowserPlace) {
    this.#host = host;
    this.#kind = kind;
    this.#place = place;
  }

  /** A chooser of one shows its address, to be corrected. What was typed in the typeahead comes first. */
  reset(search: string): void {
    const stored = this.#host.several ? '' : (this.#place.ticks.ids[0] ?? '');
    if (stored !== this.#stored) this.#text = this.#stored = stored;
    if (this.#kind.read(search)) this.#text = search;
    this.#isTouched = false;
    this.#refusal = undefined;
  }

  /** Takes the text as the pick, or as a further tick. It gives whether it could. */
  #take(): boolean {
    const host = this.#host;
    const { ticks } = this.#place;
    const address = this.#kind.read(this.#text);
    host.requestUpdate();
    if (!address) return this.#refuse(host.text(`notValid.${this.#kind.type}`));
    if (host.several && host.control?.localName === 'input' && address.includes(','))
      return this.#refuse(host.text('commaInId', { title: address }));
    if (!host.several) host.pick([joinValue(this.#kind.name, address)]);
    else if (!ticks.ids.includes(address) && !ticks.toggle(address))
      return this.#refuse(host.text('tooMany', { count: Number(host.max) }));
    this.#text = this.#stored = '';
    this.#refusal = undefined;
    return true;
  }

  #refuse(text: string): false {
    this.#refusal = { text };
    this.#host.updateComplete.then(() => this.#host.renderRoot.querySelector<HTMLElement>('[part=address]')?.focus());
    return false;
  }

  /** Confirm takes along what was typed but not yet added, unless that is left over and out of sight. It gives `false` if that is refused. */
  finish(): boolean {
    const isMeant = this.#isTouched || this.#place.isShowing();
    return !isMeant || !this.#text.trim() || this.#take();
  }

  readonly #submit = (): void => {
    if (this.#take() && !this.#host.several) this.#place.close();
  };

  readonly #onInput = (event: Event): void => {
    this.#text = (event.target as HTMLInputElement).value;
    this.#isTouched = true;
    this.#refusal = undefined;
    this.#host.requestUpdate();
  };

  readonly onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || isComposing(event) || !(event.target as Element).matches('[part=address]')) return;
    // The focus goes back to the field's button, which the same key would press.
    event.preventDefault();
    this.#submit();
  };

  /** It is a text box, since the browser's own types would call a relative address invalid. */
  render(): TemplateResult {
    const host = this.#host;
    const { type, title } = this.#kind;
    const refusal = this.#refusal;
    return html`<div class="address">
        <label for="address">${title}</label>
        <div class="row">
          <input id="address" part="address" type="text" inputmode=${type} dir="ltr" autocomplete="off" autocapitalize="off"
            spellcheck="false" placeholder=${EXAMPLES[type]} aria-invalid=${!!refusal} aria-describedby=${refusal ? 'refusal' : nothing}
            .value=${live(this.#text)} @input=${this.#onInput} />
          <button type="button" part="use-address" class=${host.several ? '' : 'primary'}
            @click=${this.#submit}>${host.text(host.several ? 'addAddress' : 'choose')}</button>
        </div>
        ${refusal ? html`<div part="error" class="error" id="refusal">${refusal.text}</div>${alarm(refusal.text, refusal)}` : nothing}
      </div>
      ${host.several ? this.#place.renderFooter(nothing, nothing) : nothing}`;
  }
}
