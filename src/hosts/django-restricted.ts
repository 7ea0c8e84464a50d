/** Puts a <pipit-panel> around each restricted fieldset. It goes by the controls, since a theme may have any markup. */

/** A panel's attributes. It has a permission, or else a rule and its target. */
interface Needs {
  permission?: string;
  rule?: object;
  target?: object;
}

interface Restricted extends Needs {
  names: string[];
}

const CONTROLS = ':is(input:not([type=hidden]), select, textarea, button)[name]';

const controlsIn = (element: ParentNode): HTMLInputElement[] => [
  ...element.querySelectorAll<HTMLInputElement>(CONTROLS),
];

/** The largest part of the form, up to a fieldset, that holds this control and none that is free. */
function regionOf(control: Element, own: Element[]): Element {
  let region = control;
  while (region.localName !== 'fieldset' || own.some((one) => !region.contains(one))) {
    const parent = region.parentElement;
    if (!parent || parent.matches('form, body') || controlsIn(parent).some((one) => !own.includes(one))) break;
    region = parent;
  }
  return region;
}

/** The panel goes inside a region, whose own place may matter to the theme, as a tab's does. */
function wrap(region: Element, own: Element[], needs: Needs): void {
  const panel = document.createElement('pipit-panel');
  for (const [name, value] of Object.entries(needs)) {
    panel.setAttribute(name, typeof value === 'string' ? value : JSON.stringify(value));
  }
  panel.setAttribute('denied', 'readonly');
  const isOneControl = own.includes(region) || region.matches('pipit-chooser, pipit-slug');
  const children = isOneControl ? [region] : [...region.children];
  const start = children.findIndex((child) => own.some((control) => child.contains(control)));
  children[start]!.before(panel);
  panel.append(...children.slice(start));
}

function addPanels(): void {
  const restricted: Restricted[] = JSON.parse(document.getElementById('pipit-restricted-fields')!.textContent!);
  const controls = controlsIn(document);
  for (const { names, ...needs } of restricted) {
    const own = controls.filter(({ name }) => names.includes(name));
    // A project's template may have drawn the panel itself.
    const bare = own.filter((one) => !one.closest(`pipit-panel[permission="${CSS.escape(needs.permission ?? '')}"]`));
    for (const region of new Set(bare.map((control) => regionOf(control, own)))) wrap(region, own, needs);
  }
}

// Before the admin's own scripts start, which wait for DOMContentLoaded.
if (document.readyState === 'loading') document.addEventListener('readystatechange', addPanels, { once: true });
else addPanels();
