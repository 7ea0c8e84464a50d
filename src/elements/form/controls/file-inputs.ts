import { listOf } from '../../../core/records.js';
import { droppedFiles } from '../../../ui/element/dropped-files.js';
import { restrictionOn } from '../../../ui/field/restriction.js';

/** A file input's state: the files that are chosen, and whether the stored one is to go. */

const REMOVED = 'data-pipit-removed';

export const isRemoved = (input: HTMLInputElement): boolean => input.hasAttribute(REMOVED);

export const chosenFiles = (input: HTMLInputElement): File[] => [...(input.files ?? [])];

function setFiles(input: HTMLInputElement, files: readonly File[]): void {
  const transfer = new DataTransfer();
  for (const file of input.multiple ? files : files.slice(0, 1)) transfer.items.add(file);
  input.files = transfer.files;
}

/** Changes the state as the user's doing. */
export function changeFiles(input: HTMLInputElement, files: readonly File[], removed = false): void {
  setFiles(input, files);
  input.toggleAttribute(REMOVED, removed);
  for (const type of ['input', 'change'])
    input.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}

/** Files that were chosen and are not saved yet go back into the input. */
export function showFiles(input: HTMLInputElement, value: unknown): true {
  setFiles(
    input,
    listOf(value).filter((one) => one instanceof File),
  );
  input.removeAttribute(REMOVED);
  return true;
}

export const readFiles = (input: HTMLInputElement): unknown =>
  input.multiple ? chosenFiles(input) : (chosenFiles(input)[0] ?? null);

/** Lets files be dropped anywhere on a generated file field, not only on its input. */
export function takeDrop(event: DragEvent): void {
  const input = (event.target as Element)
    .closest('[data-generated]')
    ?.querySelector<HTMLInputElement>(':scope>.drop>input');
  if (!input || !event.dataTransfer?.types.includes('Files')) return;
  // Left to itself, the browser would open the file in the page's place.
  event.preventDefault();
  const { files } = event.dataTransfer;
  if (event.type !== 'drop' || !files.length || input.disabled || restrictionOn(input)) return;
  if (input.multiple) droppedFiles(event.dataTransfer).then((all) => changeFiles(input, all));
  else changeFiles(input, [...files]);
}
