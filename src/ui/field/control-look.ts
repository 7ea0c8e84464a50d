/** How the page draws a control, and the rules that draw one of Pipit's fields in the same way. */
import type { Readings } from '../element/host-look.js';
import { colourOf } from '../element/page-colours.js';

const BOX = ['border-width', 'border-style', 'border-color', 'border-radius', 'background-color', 'box-shadow'];
const SIZE = ['padding', 'font-family', 'font-size'];
const TEXT = ['font-family', 'font-size', 'font-weight', 'font-style', 'line-height', 'letter-spacing'];

/** Anything lower, or clipped away, has been put out of sight for another widget to take its place. */
const LOWEST = 12;

export interface ControlLook {
  /** The page gives it a box of its own, and not only a size. */
  boxed: boolean;
  height: number;
  /** The top and bottom borders together. */
  edges: number;
  corner: string;
  /** The room before its text. */
  indent: string;
  /** The colour scheme that suits its own text, since a dark page may have white fields. */
  scheme: 'light' | 'dark';
  declarations: string[];
}

const valuesIn = (style: CSSStyleDeclaration, names: string[]): string =>
  names.map((name) => style.getPropertyValue(name)).join();

const sum = (...lengths: string[]): number => lengths.reduce((total, length) => total + (parseFloat(length) || 0), 0);

/** The box and the size that the browser alone gives such a control. `root` is out of the page's sight. */
function browsersOwn(control: HTMLElement, root: ShadowRoot, readings: Readings): string[] {
  const { colorScheme } = getComputedStyle(control);
  const disabled = control.matches(':disabled');
  return readings.once(`${control.localName} ${colorScheme} ${disabled}`, () => {
    const plain = Object.assign(document.createElement(control.localName), { disabled });
    plain.style.cssText = `all:revert;position:absolute;color-scheme:${colorScheme}`;
    const style = getComputedStyle(root.appendChild(plain));
    const values = [BOX, SIZE].map((names) => valuesIn(style, names));
    plain.remove();
    return values;
  });
}

/** Whether the page has given a control a box. A reset that only takes the browser's away has not. */
export function isBoxed(control: HTMLElement, root: ShadowRoot, readings: Readings): boolean {
  const style = getComputedStyle(control);
  const isDrawn =
    /[1-9]/.test(style.borderWidth) || style.boxShadow !== 'none' || colourOf(style.backgroundColor).alpha;
  return !!isDrawn && valuesIn(style, BOX) !== browsersOwn(control, root, readings)[0];
}

/** A control that is not laid out has no height to read, so its parts are added up. */
function heightOf(style: CSSStyleDeclaration, edges: number): number {
  const around = edges + sum(style.paddingTop, style.paddingBottom);
  const outside = style.boxSizing === 'border-box' ? 0 : around;
  if (style.height.endsWith('px')) return sum(style.height) + outside;
  return Math.max((sum(style.lineHeight) || 1.2 * sum(style.fontSize)) + around, sum(style.minHeight) + outside);
}

/** Nothing for a control that the page has left as the browser draws it, or has made invisible. */
export function lookOf(control: HTMLElement, root: ShadowRoot, readings: Readings): ControlLook | undefined {
  const style = getComputedStyle(control);
  const boxed = isBoxed(control, root, readings);
  const [box, size] = browsersOwn(control, root, readings);
  if (!boxed && (valuesIn(style, BOX) !== box || valuesIn(style, SIZE) === size)) return;
  const edges = boxed ? sum(style.borderTopWidth, style.borderBottomWidth) : 2;
  const height = heightOf(style, sum(style.borderTopWidth, style.borderBottomWidth));
  if (height < LOWEST || style.clip !== 'auto' || style.clipPath.includes('inset(50%')) return;
  const corner = `min(${style.borderEndEndRadius.split(' ')[0]},${height / 2}px)`;
  // A pill keeps the corners of one line when a list of picks makes it taller.
  const radius = sum(style.borderEndEndRadius) > height / 2 ? corner : style.borderRadius;
  const copied = boxed ? [...TEXT, 'color', 'border-width', 'border-style', 'background-color', 'box-shadow'] : TEXT;
  const declarations = copied.map((name) => `${name}:${style.getPropertyValue(name)}`);
  if (boxed) {
    declarations.push(
      `border-color:var(--pipit-border,${style.borderColor})`,
      `border-radius:var(--pipit-radius,${radius})`,
      // A control that is see-through altogether lies under another widget.
      `opacity:${+style.opacity || 1}`,
    );
  }
  const scheme = colourOf(style.color).lightness > 0.5 ? 'dark' : 'light';
  return { boxed, height, edges, corner, indent: style.paddingInlineStart, scheme, declarations };
}

/** The rules for a field's `.box`. With `lent`, the wrapped input has no box of its own, and is given this one. */
export function rulesFor(look: ControlLook, lent: boolean): string {
  const { boxed, height, edges, corner, indent, scheme, declarations } = look;
  const input = ['box-sizing:border-box', `min-height:var(--pipit-field-height,${height}px)`, `padding:0 ${indent}`];
  // The page's reset would win over anything less than `!important`.
  const forced = [...declarations, ...input].map((declaration) => `${declaration}!important`);
  return [
    `.field{--_field-height:${height}px;--_field-edges:${edges}px;--_field-wrap:nowrap}`,
    boxed ? `.field{--_field-corner:var(--pipit-radius,${corner})}:host{--_page-radius:min(${corner},8px)}` : '',
    `:host .box{${declarations.join(';')}}:host input.box{${input.join(';')}}`,
    boxed ? `.box .named{color-scheme:${scheme}}` : '',
    boxed && lent ? `::slotted(input){flex:1 1 12em;${forced.join(';')}}` : '',
  ].join('');
}
