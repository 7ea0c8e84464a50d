export const linkTo = (page: string): string => `admin.html?page=${page}`;

/** Asks first if a form has unsaved changes. The form itself asks only when the whole document is left. */
export const mayLeave = (): boolean =>
  !(document.querySelector('pipit-form')?.dirty || document.querySelector('pipit-listing')?.dirty) ||
  confirm('Leave without saving your changes?');

export function navigate(url: string): void {
  history.pushState(null, '', url);
  dispatchEvent(new PopStateEvent('popstate'));
  document.querySelector('main')!.focus({ preventScroll: true });
  scrollTo(0, 0);
}
