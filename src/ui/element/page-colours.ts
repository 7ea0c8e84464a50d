/** Whether the page is dark around an element, which many pages are without saying so in `color-scheme`. */
import { parentOf } from './ancestors.js';

interface Colour {
  /** From 0, black, to 1. */
  lightness: number;
  alpha: number;
}

/** Reads a computed colour, which stays in the space that its author used. */
export function colourOf(text: string): Colour {
  const [first = 0, second = 0, third = 0, alpha = 1] =
    text.match(/(?<=[( ])(-?[\d.]+(e-?\d+)?|none)/g)?.map((part) => +part || 0) ?? [];
  if (/^(ok)?l(ab|ch)/.test(text)) return { lightness: text.startsWith('ok') ? first : first / 100, alpha };
  return { lightness: (0.3 * first + 0.59 * second + 0.11 * third) / (text.startsWith('rgb') ? 255 : 1), alpha };
}

/** The colour that is painted behind an element. There is none to give for a picture, or for the bare canvas. */
function surfaceOf(element: Element): string | undefined {
  for (let node: Node | undefined = element; node; node = parentOf(node)) {
    if (!(node instanceof Element)) continue;
    const { backgroundColor, backgroundImage } = getComputedStyle(node);
    if (colourOf(backgroundColor).alpha === 1) return backgroundColor;
    if (backgroundImage !== 'none') return;
  }
}

/** The rules that fit an element in `parent` to the page's colours. A light page mostly needs none. */
export function coloursIn(parent: Element): string {
  const { color, colorScheme } = getComputedStyle(parent);
  if (!color) return '';
  const surface = surfaceOf(parent);
  const lightness = surface ? colourOf(surface).lightness : 1 - colourOf(color).lightness;
  // Slotted content is the page's own, and keeps the page's scheme.
  const scheme = (name: string): string => `:host{color-scheme:${name}}slot{color-scheme:${colorScheme}}`;
  if (lightness > 0.5) return surface && /light/.test(colorScheme) && /dark/.test(colorScheme) ? scheme('light') : '';
  // With no surface, only text that is plainly light tells of a dark page.
  if (!surface) return lightness < 0.35 ? scheme('dark') : '';
  // A mid tone, such as a toolbar's, would not set off a dialog's links and errors.
  return scheme('dark') + (lightness < 0.3 ? `:host{--_page-surface:${surface}}` : '');
}
