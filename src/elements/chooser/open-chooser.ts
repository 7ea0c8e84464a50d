import { css } from 'lit';
import type { Row } from '../../core/records.js';
import { closestAcross } from '../../ui/element/ancestors.js';
import type { SourceSettings } from '../../ui/element/source-settings.js';
import type { PipitChooser } from './chooser.js';

export type ChooserOptions<T = Row> = SourceSettings<T> &
  Partial<
    Pick<
      PipitChooser<T>,
      | 'multiple'
      | 'max'
      | 'values'
      | 'columns'
      | 'order'
      | 'perPage'
      | 'filter'
      | 'filters'
      | 'linkedFields'
      | 'creatable'
      | 'createFields'
      | 'createRule'
      | 'descriptionField'
      | 'imageField'
      | 'pickable'
      | 'tree'
      | 'root'
      | 'layout'
      | 'upload'
      | 'accept'
      | 'kinds'
      | 'strings'
    >
  > & {
    /** An element under the context to use. By default the focused one, or else the page's first context. */
    near?: Element;
  };

const withoutField = css`
  .field {
    display: none;
  }
`;

/** Opens the modal with no field on the page, and resolves to the picks. If it is closed, they stay as they were. */
export async function openChooser<T = Row>({ near, ...options }: ChooserOptions<T>): Promise<T[]> {
  let opener = document.activeElement;
  while (opener?.shadowRoot?.activeElement) opener = opener.shadowRoot.activeElement;
  const chooser = Object.assign(document.createElement('pipit-chooser'), options);
  chooser.style.display = 'contents';
  // Outside every context the list would not be scoped.
  const context = closestAcross(near ?? opener ?? undefined, 'pipit-context');
  (
    context ??
    (document.querySelector('pipit-context[global]') ? null : document.querySelector('pipit-context')) ??
    document.body
  ).append(chooser);
  try {
    chooser.adopt(withoutField);
    const closed = new Promise<void>((resolve) => (chooser.onClosed = resolve));
    if (!(await chooser.openWith(''))) throw new Error('The chooser could not be loaded.');
    await closed;
    return (await chooser.finalItems()) as T[];
  } finally {
    chooser.remove();
    (opener as HTMLElement | null)?.focus();
  }
}
