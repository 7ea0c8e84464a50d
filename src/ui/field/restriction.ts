import type { Decision } from '../../core/access/types.js';
import { closestAcross, parentOf } from '../element/ancestors.js';
import { PIPIT_FIELDS } from './pipit-field.js';

export interface Restriction {
  hidden: boolean;
  omit: boolean;
  /** Values are left to the page's own code. */
  current: boolean;
  /** It stands only until the context has loaded. */
  provisional: boolean;
}

/** A `<pipit-panel>`, as what it wraps sees it. */
interface Panel extends HTMLElement {
  heading?: string;
  decision?: Decision;
  denied?: string;
  submit?: string;
  admin?: { status?: string };
}

export const panelAround = (node: Node): Panel | undefined => closestAcross<Panel>(parentOf(node), 'pipit-panel');

/** The strictest terms of the panels from `panel` outwards. One that has not decided yet denies. */
export function restrictionFrom(panel: Panel | undefined): Restriction | undefined {
  let restriction: Restriction | undefined;
  for (; panel; panel = panelAround(panel)) {
    if (panel.decision?.allowed) continue;
    restriction = {
      hidden: !!restriction?.hidden || panel.denied !== 'readonly',
      omit: !!restriction?.omit || panel.submit === 'omit',
      current: restriction?.current !== false && panel.submit === 'current',
      provisional: restriction?.provisional !== false && (!panel.decision || panel.admin?.status === 'loading'),
    };
  }
  return restriction;
}

export const restrictionOn = (control: Node): Restriction | undefined => restrictionFrom(panelAround(control));

/** Marks a panel or control whose `when` does not hold. */
export const CONCEALED = 'data-pipit-concealed';

/** Whether a condition hides a field. Unlike a restricted field, it may have been edited, and keeps that value. */
export const isConcealed = (control: Node): boolean => !!closestAcross(control, `[${CONCEALED}]`);

/** Every element under `root`, with those that a component's slots bring in. */
export const elementsIn = (root: Element): Element[] =>
  [...root.querySelectorAll('*')].flatMap((element) =>
    element instanceof HTMLSlotElement
      ? element.assignedElements({ flatten: true }).flatMap((one) => [one, ...elementsIn(one)])
      : element,
  );

/** Whether an element holds or submits a value. A custom element with a name may be one that is not yet defined. */
export const isControl = (element: Element): boolean =>
  element.matches(`input,select,textarea,button:not([role=tab]),[contenteditable],${PIPIT_FIELDS}`) ||
  !!(element.constructor as { formAssociated?: boolean }).formAssociated ||
  (element.localName.includes('-') && element.matches('[name]:not(:defined)'));
