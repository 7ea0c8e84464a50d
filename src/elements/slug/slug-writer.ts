import type { ReactiveControllerHost } from 'lit';
import { cut } from '../../core/slugify/clean.js';
import { isJapanese, KANJI } from '../../core/slugify/japanese.js';
import type { Formatter, SlugOptions } from '../../core/slugify/options.js';
import type { SlugError } from '../../core/slugify/slug-error.js';
import { languageOf, slugifyNow } from '../../core/slugify/slugify.js';
import type { Wording } from '../../ui/element/host.js';

/** Attributes of a wrapped input that would stop a submit before the slug is ready to be judged. */
const CONSTRAINTS = ['required', 'pattern'];

/** How long `romanize` may take, and how much of that is left once the form is being saved. */
const ROMANIZE_TIME = 15_000;
const ROMANIZE_TIME_ON_SAVE = 1000;

interface WriterHost extends ReactiveControllerHost, Wording {
  readonly locale?: string | false;
  readonly allowUnicode: boolean;
  readonly keepMarks: boolean;
  readonly formatters?: readonly Formatter[];
  readonly slugStyle?: SlugOptions['style'];
  readonly romanize?: SlugOptions['romanize'];
  readonly lengthLimit: number;
  readonly locked: boolean;
  readonly control: Element | null;
  store(values: readonly string[], events: string[]): void;
  /** Tells the form of the value and its validity. */
  sync(): void;
}

/** Turns text into the field's value: at once when it can, or when a script table or `romanize` has answered. */
export class SlugWriter {
  /** Set while either is awaited. */
  pending?: Promise<void>;
  /** Why the last attempt failed, or which formatter was skipped. */
  error?: unknown;
  /** The last attempt gave no slug at all, and the form should not be sent without one. */
  failed = false;
  /** The last text was not blank, yet left nothing. */
  leftNothing = false;
  /** What was typed or pasted was too long, and has been shortened. */
  wasCut = false;
  /** Set while the field's own events are being sent, to tell them from typing. */
  writing = false;
  readonly #host: WriterHost;
  #restore?: () => void;
  /** Stops waiting for `romanize` after this long. */
  #giveUpAfter?: (time: number) => void;
  #timers: ReturnType<typeof setTimeout>[] = [];

  constructor(host: WriterHost) {
    this.#host = host;
  }

  /** Drops a result that is still on its way. */
  cancel(): void {
    this.#restore?.();
    this.#timers.splice(0).forEach(clearTimeout);
    this.pending = this.#restore = this.#giveUpAfter = this.error = undefined;
    this.leftNothing = this.wasCut = this.failed = false;
  }

  /** A site's `romanize` must not hold up a save. */
  hurry(): void {
    this.#giveUpAfter?.(ROMANIZE_TIME_ON_SAVE);
  }

  /** The host's `romanize`, which fails when its time is up. */
  #timedRomanize(): SlugOptions['romanize'] {
    const { romanize } = this.#host;
    if (typeof romanize !== 'function') return romanize;
    const late = new Promise<never>((_, reject) => {
      this.#giveUpAfter = (time) => this.#timers.push(setTimeout(reject, time, new Error('it took too long.')));
    });
    // Nothing is waiting for it if the title needs no romanizing.
    late.catch(() => {});
    this.#giveUpAfter!(ROMANIZE_TIME);
    return (title) => {
      const result = romanize(title);
      return typeof result === 'string' ? result : Promise.race([result, late]);
    };
  }

  get #options(): SlugOptions {
    const { locale, language, allowUnicode, keepMarks, slugStyle: style, lengthLimit: maxLength } = this.#host;
    return { locale: locale === false ? false : locale || language, allowUnicode, keepMarks, style, maxLength };
  }

  #fromTitle(
    title: string,
    romanize: SlugOptions['romanize'],
    onError: SlugOptions['onError'],
  ): string | Promise<string> {
    return slugifyNow(title, { ...this.#options, formatters: this.#host.formatters, romanize, onError });
  }

  /**
   * Typing is only cleaned, so a prefix never stacks. Kanji go, as any other sign would, and the rest of it stays.
   * It comes back whole, so that `write` can tell whether it fits.
   */
  #fromTyping(text: string): string | Promise<string> {
    const options = { ...this.#options, maxLength: Number.MAX_SAFE_INTEGER };
    const hasUnreadable = !options.allowUnicode && isJapanese(text, languageOf(options.locale));
    return slugifyNow(hasUnreadable ? text.normalize('NFKC').replace(KANJI, ' ') : text, options);
  }

  /** Whether a title gives this slug. */
  async gives(title: string, slug: string): Promise<boolean> {
    try {
      return (await this.#fromTitle(title, this.#host.romanize, () => {})) === slug;
    } catch {
      return false;
    }
  }

  write(text: string, byHand?: boolean): void {
    const host = this.#host;
    const { control } = host;
    this.cancel();
    let skipped: unknown;
    const finish = (whole?: string, error = skipped): void => {
      this.cancel();
      const slug = whole && cut(whole, host.lengthLimit);
      this.wasCut = slug !== whole;
      const isUnread = (error as SlugError)?.kind === 'romanize';
      if (isUnread) console.warn(`Pipit: ${(error as Error).message}`);
      this.error = isUnread ? host.text('slugUnread') : error;
      this.failed = slug === undefined && !isUnread;
      this.leftNothing = slug === '' && !!text.trim();
      this.writing = true;
      if (slug !== undefined && !host.locked) host.store([slug], ['input', 'change']);
      this.writing = false;
      host.sync();
      host.requestUpdate();
    };
    try {
      const result = byHand
        ? this.#fromTyping(text)
        : this.#fromTitle(text, this.#timedRomanize(), (error) => (skipped ??= error));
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
