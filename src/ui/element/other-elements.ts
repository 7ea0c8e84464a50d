/** Elements that another may draw, and so must be able to load. */
export type OtherTag = 'pipit-chooser' | 'pipit-slug' | 'pipit-form';

type Loaders = Record<OtherTag, () => unknown>;

let loaders: Loaders | undefined;

/** Entry points say how to load each element, so that no element has to import another. */
export function provideElements(given: Loaders): void {
  loaders = given;
}

/** Resolves once the element is registered. */
export async function loadElement(tag: OtherTag): Promise<void> {
  if (!customElements.get(tag)) await loaders?.[tag]();
}
