import { foldText } from './fold-text.js';

const A = 'a'.charCodeAt(0);

/** A bit for each of a to z that a text has. All other characters share the six bits that are left. */
function lettersIn(text: string): number {
  let bits = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    bits |= 1 << (code >= A && code < A + 26 ? code - A : 26 + (code % 6));
  }
  return bits;
}

/** Finds the rows whose text has every word of a search. Most are ruled out by their letters, without being read. */
export class TextIndex<T> {
  readonly #rows: readonly T[];
  readonly #texts: string[];
  readonly #letters: Int32Array;

  constructor(rows: readonly T[], textOf: (row: T) => string) {
    this.#rows = rows;
    this.#texts = rows.map((row) => foldText(textOf(row)));
    this.#letters = new Int32Array(this.#texts.map(lettersIn));
  }

  /** `words` are folded already. */
  find(words: readonly string[]): T[] {
    const [rows, texts, letters] = [this.#rows, this.#texts, this.#letters];
    const wanted = lettersIn(words.join(''));
    // For a single letter, its bit is the whole answer.
    const toRead = words.filter((word) => !/^[a-z]$/.test(word));
    const found: T[] = [];
    for (let at = 0; at < rows.length; at++) {
      if ((letters[at]! & wanted) === wanted && hasAll(texts[at]!, toRead)) found.push(rows[at]!);
    }
    return found;
  }
}

function hasAll(text: string, words: readonly string[]): boolean {
  for (const word of words) if (!text.includes(word)) return false;
  return true;
}
