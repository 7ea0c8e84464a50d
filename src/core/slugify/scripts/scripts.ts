import { andThen, onDemand, type Soon } from '../on-demand.js';

/** Spells one script's letters in ASCII and leaves the rest of the text alone. The text is lower-case NFC. */
interface Script {
  romanize(text: string, language: string): string;
}

/** The last entry is the large fallback, which is fetched only for what the others leave. */
const SCRIPTS: [letters: RegExp, load: () => Soon<Script>][] = [
  [/\p{sc=Greek}/u, onDemand(() => import('./greek.js'))],
  [/\p{sc=Cyrillic}/u, onDemand(() => import('./cyrillic.js'))],
  [/\p{sc=Armenian}/u, onDemand(() => import('./armenian.js'))],
  [/\p{sc=Georgian}/u, onDemand(() => import('./georgian.js'))],
  [/\p{sc=Hangul}/u, onDemand(() => import('./korean.js'))],
  [/[\p{sc=Hiragana}\p{sc=Katakana}ー]/u, onDemand(() => import('./kana.js'))],
  [/\p{sc=Han}/u, onDemand(() => import('./chinese.js'))],
  [/[\u0900-\u0d7f]/u, onDemand(() => import('./indic.js'))],
  [/(?!\w)[\p{L}\p{N}]/u, onDemand(() => import('./fallback.js'))],
];

/** Spells every letter and digit in ASCII, loading only the tables that the text needs. */
export function romanize(text: string, language: string): Soon<string> {
  return SCRIPTS.reduce<Soon<string>>(
    (pending, [letters, load]) =>
      andThen(pending, (rest) =>
        letters.test(rest) ? andThen(load(), (script) => script.romanize(rest, language)) : rest,
      ),
    text,
  );
}
