import type { NativeControl } from './native-values.js';

/**
 * The best guess first. Select2 and its like add unnamed inputs of their own, or a named search box beside a select, and
 * Rails puts a hidden input of the same name before a multiple select.
 */
const CONTROLS = ['select[name]', 'input[name]:not(:has(~ select))', 'select', 'input'];

/** The native control that a field wraps, among whatever the host's scripts have put beside it. */
export function wrappedBy(field: Element): NativeControl | null {
  const first = field.firstElementChild;
  // Every reading of the value comes here, so the usual cases need no search.
  if (!first) return null;
  if (first === field.lastElementChild && ['select', 'input'].includes(first.localName)) return first as NativeControl;
  for (const selector of CONTROLS) {
    const control = field.querySelector<NativeControl>(selector);
    if (control) return control;
  }
  return null;
}
