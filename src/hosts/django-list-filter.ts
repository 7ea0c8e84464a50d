/** Filters the admin's list by the pick of the `ChooserFilter` that this script stands in. */

const filter = document.currentScript!.closest<HTMLElement>('.pipit-filter')!;
const select = filter.querySelector<HTMLSelectElement>('select[form=""]')!;

select.addEventListener('change', () => {
  const url = new URL(filter.dataset.unfiltered!, location.href);
  if (select.value) url.searchParams.set(select.name, select.value);
  location.assign(url);
});
