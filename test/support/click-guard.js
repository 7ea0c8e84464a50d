/**
 * A driver measures an element and then presses that spot. A reply that arrives in between can move the element, and
 * the press then lands on its neighbour.
 */

/**
 * Runs in the page. Keeps the next click from the page if `target` has moved out from under it, so that it can be tried
 * again. The function that it gives lifts the guard, and says whether the click went through.
 */
export function guardClick(target) {
  const place = () => JSON.stringify(target.getBoundingClientRect());
  const measured = place();
  const lifted = new AbortController();
  let missed = false;
  const check = (event) => {
    if (!event.isTrusted) return;
    if (event.type === 'pointerdown' || event.type === 'click')
      missed ||= !event.composedPath().includes(target) && target.checkVisibility() && place() !== measured;
    if (event.type === 'click') lifted.abort();
    if (!missed) return;
    event.stopImmediatePropagation();
    // Cancelling `pointerdown` would drop `mousedown`, which has to be cancelled for the focus to stay.
    if (event.type !== 'pointerdown') event.preventDefault();
  };
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'])
    window.addEventListener(type, check, { capture: true, signal: lifted.signal });
  return () => {
    lifted.abort();
    return !missed;
  };
}

/** Clicks a Puppeteer handle with the mouse, and says whether the click went through. */
export async function tryClick(handle, options) {
  const lift = await handle.evaluateHandle(guardClick);
  // If the page is gone, the click has led away from it.
  const wentThrough = () => lift.evaluate((call) => call()).catch(() => true);
  try {
    await handle.click(options);
  } catch (error) {
    await wentThrough();
    throw error;
  }
  return wentThrough();
}
