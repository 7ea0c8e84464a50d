const pathOf = (url: string): string => url.replace(/^(\w+:)?\/\/[^/]*|[?#].*/g, '');

/** Records of one list are spelt alike. */
const listOf = (url: string): string => url.replace(/[^/?#]+\/?([?#].*)?$/, '');

/**
 * A write does not follow a redirect, so it goes straight to the spelling that a read was sent on to, where that
 * differs by the trailing slash alone.
 */
export class TrailingSlashes {
  readonly #endings = new Map<string, string>();

  learn(asked: string, answered = ''): void {
    const [from, to] = [pathOf(asked), pathOf(answered)];
    if (to === `${from}/`) this.#endings.set(listOf(asked), '/');
    else if (from === `${to}/`) this.#endings.set(listOf(asked), '');
  }

  spell(url: string): string {
    const ending = this.#endings.get(listOf(url));
    return ending === undefined ? url : url.replace(/\/?(?=[?#]|$)/, ending);
  }
}
