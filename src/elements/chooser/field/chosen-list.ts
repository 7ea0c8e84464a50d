import { html, nothing, type TemplateResult } from 'lit';
import '../../../locales/en/chosen-list.js';
import type { StringKey } from '../../../locales/strings.js';
import { renderIcon } from '../../../ui/element/icons.js';
import type { Picker } from '../picker.js';
import { chosenListStyles } from './chosen-list.styles.js';
import { renderEdit, renderPickPicture, renderTitle, type TitleHost } from './chosen-title.js';

function moved(ids: readonly string[], id: string, to: number): string[] {
  const others = ids.filter((one) => one !== id);
  others.splice(Math.max(0, to), 0, id);
  return others;
}

/** Whether an item is above the pointer or, among tokens, earlier on its line. */
function liesBefore(item: Element, { clientX, clientY }: PointerEvent): boolean {
  const { top, bottom, left, right } = item.getBoundingClientRect();
  const isEarlier = item.matches(':dir(rtl)') ? left > clientX : right < clientX;
  return bottom < clientY || (!!item.closest('.tokens') && top < clientY && isEarlier);
}

interface ListHost extends Picker, TitleHost {
  readonly unordered: boolean;
  tell(key: StringKey, values: Record<string, unknown>): void;
  optionTitle(value: string): string | undefined;
  focus(): void;
}

/** The picks of a `multiple` chooser, which can be removed, and reordered by dragging, with keys or with buttons. */
export class ChosenList {
  readonly #host: ListHost;
  #drag?: { id: string; order: string[] };

  constructor(host: ListHost) {
    (this.#host = host).adopt(chosenListStyles);
  }

  async #focus(part: string, index: number): Promise<void> {
    const host = this.#host;
    await host.updateComplete;
    const buttons = host.renderRoot.querySelectorAll<HTMLElement>(`li [part=${part}]`);
    (buttons[Math.min(index, buttons.length - 1)] ?? host).focus();
  }

  /** `part` is the button that keeps the focus. */
  #move(id: string, order: string[], part = 'handle'): void {
    const host = this.#host;
    host.pick(order);
    host.tell('moved', { title: host.optionTitle(id), position: order.indexOf(id) + 1, count: order.length });
    this.#focus(part, order.indexOf(id));
  }

  #remove(id: string, index: number): void {
    const host = this.#host;
    const title = host.optionTitle(id);
    host.pick(host.held.filter((one) => one !== id));
    host.tell('removed', { title });
    this.#focus('remove', index);
  }

  #onKey(event: KeyboardEvent, id: string, index: number): void {
    const { held } = this.#host;
    const forward = (event.target as Element).matches(':dir(rtl)') ? -1 : 1;
    const step = {
      ArrowUp: -1,
      ArrowDown: 1,
      ArrowLeft: -forward,
      ArrowRight: forward,
      Home: -index,
      End: held.length,
    }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    this.#move(id, moved(held, id, index + step));
  }

  #startDrag(event: PointerEvent, id: string): void {
    if (event.button) return;
    // The list keeps the pointer, since the handle under it changes as the rows are redrawn.
    (event.target as Element).closest('ol')!.setPointerCapture(event.pointerId);
    this.#drag = { id, order: this.#host.held };
    this.#host.requestUpdate();
  }

  readonly #dragOver = (event: PointerEvent): void => {
    const drag = this.#drag;
    if (!drag) return;
    const before = [...(event.currentTarget as Element).children].filter((item) => liesBefore(item, event));
    drag.order = moved(drag.order, drag.id, before.length);
    this.#host.requestUpdate();
  };

  readonly #drop = (event: PointerEvent): void => {
    const drag = this.#drag;
    this.#drag = undefined;
    if (drag && event.type === 'pointerup') this.#move(drag.id, drag.order);
    this.#host.requestUpdate();
  };

  #renderHandle(id: string, index: number, title: string): TemplateResult {
    const host = this.#host;
    return html`<button type="button" part="handle" class="tool" aria-label=${host.text('reorder', { title })}
      title=${host.text('reorderHint')} @keydown=${(event: KeyboardEvent) => this.#onKey(event, id, index)}
      @pointerdown=${(event: PointerEvent) => this.#startDrag(event, id)}>⠿</button>`;
  }

  /** Neither a tap nor a screen reader in its reading mode can work the handle. */
  #renderMoves(id: string, index: number, title: string): TemplateResult {
    const host = this.#host;
    const button = (part: string, key: StringKey, to: number): TemplateResult => {
      const [text, enabled] = [host.text(key), to >= 0 && to < host.held.length];
      // The second half of a double click would move back the pick that has taken this one's place.
      const click = (event: MouseEvent): unknown =>
        enabled && event.detail < 2 && this.#move(id, moved(host.held, id, to), part);
      return html`<button type="button" part=${part} class="tool" title=${text} aria-label="${text}: ${title}"
        aria-disabled=${!enabled} @click=${click}>${renderIcon('descend')}</button>`;
    };
    return html`<span class="moves">${button('move-up', 'moveUp', index - 1)}${button('move-down', 'moveDown', index + 1)}</span>`;
  }

  #renderRemove(id: string, index: number, title: string): TemplateResult {
    // The second half of a double click would remove the pick that has moved up.
    const click = (event: MouseEvent): unknown => event.detail < 2 && this.#remove(id, index);
    const label = this.#host.text('remove', { title });
    return html`<button type="button" part="remove" class="tool" aria-label=${label} @click=${click}>${renderIcon('clear')}</button>`;
  }

  #renderItem(id: string, index: number, count: number): TemplateResult {
    const host = this.#host;
    const title = host.optionTitle(id) ?? id;
    const movable = !host.locked && !host.unordered && count > 1;
    return html`<li part="item" class=${id === this.#drag?.id ? 'dragged' : ''}>
      ${movable ? this.#renderHandle(id, index, title) : nothing}
      ${renderPickPicture(host, id)}${renderTitle(host, id)}
      ${movable ? this.#renderMoves(id, index, title) : nothing}${renderEdit(host, id)}${host.locked ? nothing : this.#renderRemove(id, index, title)}
    </li>`;
  }

  render(): TemplateResult {
    const ids = this.#drag?.order ?? this.#host.held;
    return html`<ol @pointermove=${this.#dragOver} @pointerup=${this.#drop} @pointercancel=${this.#drop}>
      ${ids.map((id, index) => this.#renderItem(id, index, ids.length))}
    </ol>`;
  }
}
