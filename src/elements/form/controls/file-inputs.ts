import { formatBytes, typeRefusal } from '../../../core/forms/file-limits.js';
import { listOf } from '../../../core/records.js';
import type { Wording } from '../../../ui/element/host.js';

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

/** Why the chosen files may not be sent. */
export function fileProblem(input: HTMLInputElement, host: Wording): string | undefined {
  const accept = input.accept || (input.dataset.accept ?? '');
  const limit = Number(input.dataset.maxBytes ?? Infinity);
  for (const file of chosenFiles(input)) {
    const refusal = typeRefusal(file, accept);
    if (refusal) return host.text(refusal, { name: file.name, accept });
    if (file.size > limit)
      return host.text('fileTooLarge', { name: file.name, size: formatBytes(limit, host.language) });
  }
}
