import { formatBytes, typeRefusal } from '../../../core/forms/file-limits.js';
import type { Wording } from '../../../ui/element/host.js';
import { chosenFiles } from './file-inputs.js';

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
