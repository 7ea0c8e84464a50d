/** What stands under a file input: the stored file or the chosen ones, each with its picture, and a way to remove it. */
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { formatBytes } from '../../../core/forms/file-limits.js';
import { storedFileIn, type StoredFile } from '../../../core/forms/stored-file.js';
import { listOf } from '../../../core/records.js';
import { alarm } from '../../../ui/element/announcement.js';
import type { Wording } from '../../../ui/element/host.js';
import { safeUrl } from '../../../ui/element/links.js';
import { changeFiles, chosenFiles, isRemoved } from './file-inputs.js';
import { fileProblem } from './file-problem.js';

/** One that does not load is left out. */
function renderPicture(url: string, onEnd?: () => void): TemplateResult {
  const ended = (event: Event): void => {
    (event.target as HTMLElement).hidden = event.type === 'error';
    onEnd?.();
  };
  return html`<img src=${url} alt="" height="48" @load=${ended} @error=${ended} />`;
}

function renderPreview(file: File): unknown {
  if (!file.type.startsWith('image/')) return nothing;
  const url = URL.createObjectURL(file);
  // A picture that is drawn no longer needs its URL, which would keep the file in memory.
  return renderPicture(url, () => URL.revokeObjectURL(url));
}

function renderButton(input: HTMLInputElement, part: string, text: string, name: string, act: () => void): unknown {
  const click = (event: MouseEvent): void => {
    // The second half of a double click would undo the first.
    if (event.detail > 1) return;
    // The button is about to go, and the focus would go with it.
    input.focus();
    act();
  };
  if (input.disabled) return nothing;
  return html`<button type="button" part=${part} class="quiet" aria-label="${text}: ${name}" @click=${click}>${text}</button>`;
}

function renderChosen(input: HTMLInputElement, file: File, host: Wording): TemplateResult {
  const remove = (): void =>
    changeFiles(
      input,
      chosenFiles(input).filter((one) => one !== file),
    );
  return html`<div part="file" class="file row">
    ${guard([file], () => renderPreview(file))}
    <bdi>${file.name}</bdi> <span class="muted">${formatBytes(file.size, host.language)}</span>
    ${renderButton(input, 'remove-file', host.text('removeFile'), file.name, remove)}
  </div>`;
}

function renderStored(input: HTMLInputElement, files: StoredFile[], host: Wording): TemplateResult {
  const nameOf = ({ name }: StoredFile): string => name ?? host.text('storedFile');
  const names = files.map(nameOf).join(', ');
  if (isRemoved(input)) {
    return html`<div part="file" class="file row">
      <s><bdi>${names}</bdi></s> <span class="muted">${host.text('fileRemoved')}</span>
      ${renderButton(input, 'keep-file', host.text('undo'), names, () => changeFiles(input, []))}
    </div>`;
  }
  const shown = (file: StoredFile): TemplateResult => {
    const [link, name] = [safeUrl(file.url, /^https?:/), html`<bdi>${nameOf(file)}</bdi>`];
    const picture = file.isImage && safeUrl(file.url, /^(https?:|data:image\/)/);
    return html`${picture ? renderPicture(picture) : nothing} ${link ? html`<a href=${link} target="_blank">${name}</a>` : name}`;
  };
  const isRequired = input.required || 'required' in input.dataset;
  const remove = renderButton(input, 'remove-file', host.text('removeFile'), names, () => changeFiles(input, [], true));
  return html`<div part="file" class="file row">${files.map(shown)} ${isRequired ? nothing : remove}</div>`;
}

export function renderFileNotes(input: HTMLInputElement, stored: unknown, host: Wording): TemplateResult {
  const chosen = chosenFiles(input);
  const kept = listOf(stored || null).filter((one) => !(one instanceof Blob));
  const problem = !input.ariaInvalid && fileProblem(input, host);
  return html`
    ${chosen.map((file) => renderChosen(input, file, host))}
    ${kept.length && !chosen.length ? renderStored(input, kept.map(storedFileIn), host) : nothing}
    ${problem ? html`<div class="danger">${problem}</div>${alarm(problem)}` : nothing}
  `;
}
