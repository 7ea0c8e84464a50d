import { css, html, type CSSResult, type TemplateResult } from 'lit';

const SHAPES = {
  record: 'M5 2.5h6.5L15 6v11.5H5zM11.5 2.5V6H15M7.5 10h5M7.5 13h5',
  clear: 'm6 6 8 8M14 6l-8 8',
  edit: 'm4 16 .7-3.3 8.6-8.6 2.6 2.6-8.6 8.6zM11.5 5.9l2.6 2.6',
  browse: 'M4 5.5h12M4 10h12M4 14.5h12',
  descend: 'm8 5 5 5-5 5',
};

export const renderIcon = (name: keyof typeof SHAPES): TemplateResult =>
  html`<svg class="icon ${name}" viewBox="0 0 20 20" aria-hidden="true"><path d=${SHAPES[name]}></path></svg>`;

/** A button's icon, with its name for those who do not see it. */
export const renderNamedIcon = (name: keyof typeof SHAPES, text: string): TemplateResult =>
  html`${renderIcon(name)}<span class="unseen">${text}</span>`;

export const iconStyles: CSSResult = css`
  .icon {
    flex: none;
    width: 1.2em;
    height: 1.2em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;
