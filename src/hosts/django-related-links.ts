/** Makes the admin's pencil, eye, cross and plus work for a chooser. The admin looks for them beside the select itself. */

type Chooser = import('../index.js').PipitChooser;

const SELECTS = '.related-widget-wrapper pipit-chooser select';
const LINK_ID = /^(?:add|change|view|delete)_(id_.+)$/;

/** A key as the admin's URLs write it: `SKU_40` would otherwise be read as `SKU@`. */
const urlKey = (key: string): string =>
  encodeURIComponent(
    key.replace(
      /[":/_#?;@&=+$,[\]<>%\n\\]/g,
      (sign) => `_${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
    ),
  );

/** A theme may have put the links anywhere, but keeps their ids. */
const linkOf = (select: HTMLSelectElement, action: string): HTMLAnchorElement | null =>
  document.getElementById(`${action}_id_${select.name}`) as HTMLAnchorElement | null;

function pointAtPick(select: HTMLSelectElement): void {
  for (const action of ['change', 'view', 'delete']) {
    const link = linkOf(select, action);
    const template = link?.dataset.hrefTemplate;
    if (!template) continue;
    if (select.value) link.setAttribute('href', template.replace('__fk__', urlKey(select.value)));
    else link.removeAttribute('href');
    link.ariaDisabled = select.value ? null : 'true';
  }
}

/** The admin's add form takes its first values from the URL, so the new record starts as one that would be listed. */
function fillInAddLink(select: HTMLSelectElement): void {
  const link = linkOf(select, 'add');
  const chooser = select.closest('pipit-chooser') as Chooser;
  if (!link || !chooser.matches(':defined')) return;
  chooser.links.check();
  const url = new URL((link.dataset.bareHref ??= link.href));
  const site = new URL(chooser.src ?? '', location.href).searchParams.getAll('site');
  const linked = chooser.links.links.map(({ param, values }) => [param, values]);
  for (const [name, given] of Object.entries({ site, ...chooser.filter, ...Object.fromEntries(linked) })) {
    const values = [given].flat();
    if (values.length === 1 && !name.includes('__'))
      url.searchParams.set(name, String(values[0] === false ? '' : values[0]));
  }
  link.href = url.href;
}

/** Runs just before a link is used, and so after whatever the admin's own script has made of it. */
function prepareLink({ target }: Event): void {
  const link = target instanceof Element ? target.closest('.related-widget-wrapper-link') : null;
  const select = document.getElementById(LINK_ID.exec(link?.id ?? '')?.[1] ?? '');
  if (!(select instanceof HTMLSelectElement) || !select.matches(SELECTS)) return;
  pointAtPick(select);
  fillInAddLink(select);
}

/** The admin's popup rewrites the option of the record that it has saved. */
async function refreshPick({ value, text }: HTMLOptionElement, chooser: Chooser): Promise<void> {
  const { source } = chooser.data;
  const known = chooser.records.get(value).row;
  source?.invalidate?.();
  if (!known) return;
  // The admin's autocomplete has no URL for one record. If a request fails, the popup's own word for it will do.
  const fresh = await source?.get?.(value).catch(() => undefined);
  chooser.records.remember(fresh ?? { ...known, title: text, text });
  chooser.requestUpdate();
}

type Dismiss = (popup: Window, key: string, ...others: string[]) => void;

/** That popup names its record as its URL does, and the admin would then find no option to rewrite. */
function mendPopupReplies(): void {
  const admin = window as { dismissChangeRelatedObjectPopup?: Dismiss };
  const dismiss = admin.dismissChangeRelatedObjectPopup;
  if (!dismiss) return;
  admin.dismissChangeRelatedObjectPopup = (popup, key, ...others) => {
    const picks = [...document.querySelectorAll<HTMLSelectElement>(SELECTS)].map(({ value }) => value);
    dismiss(popup, picks.find((pick) => urlKey(pick) === encodeURIComponent(key)) ?? key, ...others);
  };
}

function noteChanges(records: MutationRecord[]): void {
  for (const { target, removedNodes } of records) {
    if (!(target instanceof HTMLOptionElement) || !removedNodes.length) continue;
    const chooser = target.closest<Chooser>('pipit-chooser:defined');
    if (chooser) refreshPick(target, chooser);
  }
  pointAllAtPicks();
}

const pointAllAtPicks = (): void => document.querySelectorAll<HTMLSelectElement>(SELECTS).forEach(pointAtPick);

// A list has this script once for each of its filters.
if (document.querySelector('script[src*="django-related-links"]') === document.currentScript) {
  for (const type of ['pointerdown', 'focusin', 'click']) document.addEventListener(type, prepareLink, true);
  document.addEventListener('DOMContentLoaded', () => {
    mendPopupReplies();
    pointAllAtPicks();
    // The admin's popups announce a change through jQuery alone, but every change shows in the options.
    new MutationObserver(noteChanges).observe(document.body, {
      childList: true,
      subtree: true,
      attributeFilter: ['selected'],
    });
  });
}
