/** Starts Pipit in a Django page. It is a classic script, since before Django 5.2 a widget's Media writes no other. */

const pipitUrl = new URL('pipit.js', (document.currentScript as HTMLScriptElement).src);

/** The server writes the context into the head, where no element may stand. A page's own context comes first. */
function provideContext(): void {
  const script = document.getElementById('pipit-page-context');
  if (!script || document.querySelector('pipit-context[global]')) return;
  const context = document.createElement('pipit-context');
  context.toggleAttribute('global', true);
  context.append(script);
  document.body.append(context);
}

// Elements wait for the end of parsing before they conclude that there is no context.
if (document.readyState === 'loading') document.addEventListener('readystatechange', provideContext, { once: true });
else provideContext();

// Wagtail copies the raw title into the slug, unless this event is cancelled.
document.addEventListener(
  'w-sync:apply',
  (event) => (event.target as Element).closest('pipit-slug') && event.preventDefault(),
  { capture: true },
);

import(pipitUrl.href);
