import type { ReactiveControllerHost } from 'lit';
import type { Formatter } from '../../core/slugify/options.js';
import { slugifyNow } from '../../core/slugify/slugify.js';
import type { Wording } from '../../ui/element/host.js';

/** Attributes of a wrapped input that would stop a submit before the slug is ready to be judged. */
const CONSTRAINTS = ['required', 'pattern'];

interface WriterHost extends ReactiveControllerHost, Wording {
  readonly locale?: string | false;
  readonly allowUnicode: boolean;
  readonly keepMarks: boolean;
  readonly formatters?: readonly Formatter[];
  readonly lengthLimit: number;
  readonly locked: boolean;
  readonly control: Element | null;
  store(values: readonly string[], events: string[]): void;
  /** Tells the form of the value and its validity. */
  sync(): void;
}

/** Turns text into the field's value: at once when it can, or when a script table has loaded. */
export class SlugWriter {
  /** Set while a table is loading. */
  pending?: Promise<void>;
  /** Why the last attempt failed, or which formatter was skipped. */
  error?: unknown;
  /** The last attempt gave no slug at all. */
  failed = false;
  /** The last text was not blank, yet left nothing. */
  leftNothing = false;
  /** Set while the field's own events are being sent, to tell them from typing. */
  writing = false;
  readonly #host: WriterHost;
  #restore?: () => void;

  constructor(host: WriterHost) {
    this.#host = host;
  }

  /** Drops a result that is still on its way. */
  cancel(): void {
    this.#restore?.();
    this.pending = this.#restore = this.error = undefined;
    this.leftNothing = this.failed = false;
  }

  #slugify(text: string, byHand?: boolean, onError?: (error: unknown) => void): string | Promise<string> {
    const { locale, language, allowUnicode, keepMarks, formatters, lengthLimit: maxLength } = this.#host;
    return slugifyNow(text, {
      locale: locale === false ? false : locale || language,
      allowUnicode,
      keepMarks,
      formatters: byHand ? undefined : formatters,
      maxLength,
      onError,
    });
  }

  /** Whether a title gives this slug. */
  async gives(title: string, slug: string): Promise<boolean> {
    try {
      return (await this.#slugify(title, false, () => {})) === slug;
    } catch {
      return false;
    }
  }

  /** Formatters shape a title. A slug typed by hand is only cleaned, so a prefix never stacks. */
  write(text: string, byHand?: boolean): void {
    const host = this.#host;
    const { control } = host;
    this.cancel();
    let skipped: unknown;
    const finish = (slug?: string, error = skipped): void => {
      this.cancel();
      this.error = error;
      this.failed = slug === undefined;
      this.leftNothing = slug === '' && !!text.trim();
      this.writing = true;
      if (slug !== undefined && !host.locked) host.store([slug], ['input', 'change']);
      this.writing = false;
      host.sync();
      host.requestUpdate();
    };
    try {
      const result = this.#slugify(text, byHand, (error) => (skipped ??= error));
      if (typeof result === 'string') return finish(result);
      const pending: Promise<void> = (this.pending = result.then(
        (slug) => void (this.pending === pending && finish(slug)),
        (error) => void (this.pending === pending && finish(undefined, error)),
      ));
      const lifted = CONSTRAINTS.flatMap((name) => control?.getAttributeNode(name) ?? []).map((node) =>
        control!.removeAttributeNode(node),
      );
      this.#restore = () => lifted.forEach((node) => control!.setAttributeNode(node));
      host.sync();
    } catch (error) {
      finish(undefined, error);
    }
  }
}
