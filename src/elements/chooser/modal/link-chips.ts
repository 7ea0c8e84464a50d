import { html, type TemplateResult } from 'lit';
import { labelFor } from '../../../core/labels.js';
import type { Wording } from '../../../ui/element/host.js';
import { controlIn, groupOf } from '../../../ui/field/field-lookup.js';
import { isSelect, labelOf } from '../../../ui/field/native-values.js';
import { asPipitField } from '../../../ui/field/pipit-field.js';
import { linkName, type Link } from '../linked-fields.js';

/** A link's values as its own field shows them: "France", not "FR". */
function titlesOf({ field, values }: Link, host: Wording): string[] {
  const control: Element = controlIn(field);
  const chooser = asPipitField(control.closest('pipit-chooser'));
  const group = groupOf(control as HTMLInputElement);
  const boxes = group.filter(({ type }) => type !== 'hidden');
  if (boxes.length === 1 && boxes[0]!.type === 'checkbox') return [host.text(boxes[0]!.checked ? 'yes' : 'no')];
  // Wagtail's choosers keep the id in a hidden input, and show the title beside it.
  const wagtailTitle = document.getElementById(`${control.id}-chooser`)?.querySelector('[data-chooser-title]');
  if (wagtailTitle?.textContent?.trim()) return [wagtailTitle.textContent.trim()];
  return values.map((value) => {
    const option = isSelect(control) && [...control.options].find((one) => one.value === value);
    const box = boxes.find((one) => one.value === value);
    return chooser?.optionTitle?.(value) || (option && option.text) || (box && labelOf(box)) || value;
  });
}

/** The linked filters in force, by name. */
export function renderLinkChips(host: Wording, links: readonly Link[]): TemplateResult[] {
  const chip = (link: Link): TemplateResult => {
    const name = linkName({ ...link, param: labelFor(link.param) });
    return html`<span part="chip" class="chip">${name}: <b>${titlesOf(link, host).join(', ')}</b></span>`;
  };
  return links.filter(({ values }) => values.length).map(chip);
}
