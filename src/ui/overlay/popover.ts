import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';

/** Keeps a popover beside its anchor until the returned function is called. The top layer keeps it from being clipped. */
export function placePopover(anchor: HTMLElement, popover: HTMLElement): () => void {
  const fit = size({
    padding: 8,
    apply: ({ availableHeight, rects }) =>
      void Object.assign(popover.style, {
        maxHeight: `${Math.max(120, availableHeight)}px`,
        minWidth: `${rects.reference.width}px`,
      }),
  });
  return autoUpdate(anchor, popover, async () => {
    const middleware = [offset(4), flip({ padding: 8 }), shift({ padding: 8 }), fit];
    const { x, y } = await computePosition(anchor, popover, {
      strategy: 'fixed',
      placement: 'bottom-start',
      middleware,
    });
    Object.assign(popover.style, { left: `${x}px`, top: `${y}px` });
  });
}
