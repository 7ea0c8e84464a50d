import { html, type TemplateResult } from 'lit';

/** A tab list whose tabs `${id}-tab-N` control the panels `${id}-panel-N`. Arrow keys, Home and End move along it. */
export function renderTabs(
  id: string,
  labels: readonly (string | undefined)[],
  current: number,
  select: (index: number) => void,
): TemplateResult {
  const keydown = (event: KeyboardEvent): void => {
    const list = event.currentTarget as HTMLElement;
    const tabs = [...list.querySelectorAll('button')];
    const at = tabs.indexOf(event.target as HTMLButtonElement);
    const forward = list.matches(':dir(rtl)') ? -1 : 1;
    const to = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const tab = tabs.at(to % tabs.length)!;
    tab.click();
    tab.focus();
  };
  // A tab without a label is one that this user may not see.
  const tab = (label: string | undefined, index: number): unknown =>
    label === undefined
      ? undefined
      : html`<button type="button" role="tab" part="tab" id="${id}-tab-${index}" aria-controls="${id}-panel-${index}"
          aria-selected=${index === current} tabindex=${index === current ? 0 : -1} @click=${() => select(index)}>${label}</button>`;
  return html`<div role="tablist" @keydown=${keydown}>${labels.map(tab)}</div>`;
}

export const renderTabPanel = (id: string, index: number, current: number, content: unknown): TemplateResult =>
  html`<div class="stack" role="tabpanel" id="${id}-panel-${index}" aria-labelledby="${id}-tab-${index}" ?hidden=${index !== current}>${content}</div>`;
