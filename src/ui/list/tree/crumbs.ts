import { css, html, nothing, type TemplateResult } from 'lit';
import type { ElementHost } from '../../element/host.js';
import { renderIcon } from '../../element/icons.js';

const styles = css`
  .crumbs {
    min-height: var(--pipit-field-height, 2.25em);
    gap: 0.1em;
    outline: 0;
  }
  [part='crumb'] {
    max-width: 16em;
    padding-inline: 0.4em;
    overflow: hidden;
    color: var(--_accent);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='crumb'][aria-current] {
    color: inherit;
    font-weight: 600;
  }
  .crumbs > .choose-level {
    margin-inline-start: auto;
  }
  .step {
    display: contents;
  }
  .step.unfold {
    display: none;
  }
  @media (width < 36em), (height < 30em) {
    .crumbs {
      flex: none;
    }
    .crumbs[data-folded] {
      flex-wrap: nowrap;
    }
    [data-folded] > .step.unfold {
      display: contents;
    }
    [data-folded] > .step.folded {
      display: none;
    }
    [data-folded] [part='crumb'] {
      min-width: 2em;
    }
    [data-folded] [part='crumb'][aria-current] {
      flex-shrink: 0.3;
    }
  }
`;

export interface Step {
  name: string;
  go(): void;
}

/** The path to a tree's level. On a phone it keeps to one line, with its start behind a button. */
export class Crumbs {
  readonly #host: ElementHost;
  /** The path that the user has unfolded. */
  #unfolded?: string;

  constructor(host: ElementHost) {
    (this.#host = host).adopt(styles);
  }

  async #unfold(path: string): Promise<void> {
    const host = this.#host;
    this.#unfolded = path;
    host.requestUpdate();
    await host.updateComplete;
    host.renderRoot.querySelector<HTMLElement>('.folded > button')?.focus();
  }

  /** `isThere` means that the last step is the level on show. `beside` stands at the end of the line. */
  render(steps: Step[], isThere: boolean, beside?: unknown): TemplateResult {
    const host = this.#host;
    const path = steps.map(({ name }) => name).join('/');
    if (path !== this.#unfolded) this.#unfolded = undefined;
    const last = steps.length - 1;
    const unfold = html`<span class="step unfold"><button type="button" class="quiet"
      aria-label=${host.text('wholePath')} @click=${() => this.#unfold(path)}>…</button></span>`;
    // This level and the one above are always in sight.
    const isFolded = (at: number): boolean => last > 2 && at < last - 1;
    const crumb = ({ name, go }: Step, at: number): TemplateResult =>
      html`${!at && isFolded(at) ? unfold : nothing}<span class=${isFolded(at) ? 'step folded' : 'step'}>
        ${at ? renderIcon('descend') : nothing}<button type="button" part="crumb" class="quiet"
          aria-current=${isThere && at === last ? 'location' : nothing} @click=${go}>${name}</button>
      </span>`;
    return html`<nav class="crumbs row" tabindex="-1" aria-label=${host.text('path')}
      ?data-folded=${last > 0 && !this.#unfolded}>${steps.map(crumb)}${beside}</nav>`;
  }
}
