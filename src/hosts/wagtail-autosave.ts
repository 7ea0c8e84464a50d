/** Keeps Pipit's fields in step with Wagtail's autosave. */

type AutosaveEvent = CustomEvent<{ formData?: FormData; data?: { pk?: number } } | undefined>;

/** What each form's latest autosave carried. Wagtail runs one at a time. */
const sent = new WeakMap<HTMLFormElement, FormData | undefined>();

function hasChangedSinceSent(form: HTMLFormElement): boolean {
  const [before, now] = [sent.get(form), new FormData(form)];
  if (!before) return false;
  const controls = form.querySelectorAll<HTMLInputElement>(':is(pipit-chooser,pipit-slug) > [name]');
  return [...controls].some(({ name }) => JSON.stringify(before.getAll(name)) !== JSON.stringify(now.getAll(name)));
}

document.addEventListener('w-autosave:save', (event) => {
  sent.set(event.target as HTMLFormElement, (event as AutosaveEvent).detail?.formData);
});

document.addEventListener('w-autosave:success', (event) => {
  const form = event.target as HTMLFormElement;
  // Wagtail has just taken the form as it now stands for saved, with whatever changed while the request was under way.
  // This flag makes it save again, and warn on leaving until it has.
  if (hasChangedSinceSent(form)) form.dataset.wUnsavedForceValue = 'true';

  // The first autosave creates the page, whose own slug is then no duplicate.
  const id = (event as AutosaveEvent).detail?.data?.pk;
  if (id) form.querySelector('pipit-slug:has([name=slug]):not([item-id])')?.setAttribute('item-id', String(id));
});
