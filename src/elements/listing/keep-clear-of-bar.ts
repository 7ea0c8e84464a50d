/** A browser scrolls the focus into the window, but not out from under the selection's bar, which floats at its foot. */
export function keepClearOfBar({ target, currentTarget }: FocusEvent): void {
  const [control, bar] = [target as Element, (currentTarget as Element).querySelector('.bar')];
  if (!bar || control.closest('.bar,[popover]') || !control.matches(':focus-visible')) return;
  requestAnimationFrame(() => {
    const [own, covered] = [control.getBoundingClientRect(), bar.getBoundingClientRect()];
    if (own.bottom > covered.top && own.top < covered.bottom) control.scrollIntoView({ block: 'center' });
  });
}
