import { parentOf } from '../element/ancestors.js';

/** Opens every collapsed panel, `<details>` and tab around an element, at once, so that it can take the focus. */
export function reveal(element: Element): void {
  for (let node = parentOf(element); node; node = parentOf(node)) {
    if (!(node instanceof HTMLElement)) continue;
    if (node instanceof HTMLDetailsElement) node.open = true;
    if (node.localName === 'pipit-panel') (node as { expand?(): void }).expand?.();
    if (node.role === 'tabpanel' && node.id && !node.checkVisibility()) {
      const id = CSS.escape(node.id);
      (node.getRootNode() as Document)
        .querySelector<HTMLElement>(`[aria-controls="${id}"],[role=tab]:is([href="#${id}"],[data-bs-target="#${id}"])`)
        ?.click();
    }
  }
}
