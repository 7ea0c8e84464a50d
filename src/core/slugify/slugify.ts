import { clean, cut } from './clean.js';
import { isJapanese, KANJI } from './japanese.js';
import { reduceLatin } from './latin.js';
import { dropSigns, lowerCase, normalise } from './normalise.js';
import { andThen, onDemand, type Soon } from './on-demand.js';
import type { SlugOptions } from './options.js';
import { SlugError } from './slug-error.js';

/** Bounds the text that formatters' patterns have to search. */
const MAX_TITLE_LENGTH = 10_000;

const loadFormatters = onDemand(() => import('./formatters/formatters.js'));
const loadReadable = onDemand(() => import('./readable.js'));
const loadScripts = onDemand(() => import('./scripts/scripts.js'));

function toAscii(text: string, language: string): Soon<string> {
  const reduced = reduceLatin(text, language);
  return /(?!\w)[\p{L}\p{N}]/u.test(reduced)
    ? andThen(loadScripts(), (scripts) => scripts.romanize(reduced, language))
    : reduced;
}

/** A site's own `romanize`, for a title that has letters of another script. */
function romanizeWith(romanize: SlugOptions['romanize'], title: string): Soon<string> {
  if (!romanize || !/(?![\p{sc=Latn}\p{sc=Common}])\p{L}/u.test(title)) return title;
  const fail = (cause: unknown): never => {
    throw new SlugError('romanize', `romanize failed: ${(cause as Error)?.message ?? cause}`, { cause });
  };
  const check = (text: unknown): string =>
    typeof text === 'string' ? normalise(text) : fail('it must give a string.');
  let result;
  try {
    result = romanize(title);
  } catch (cause) {
    fail(cause);
  }
  return typeof result === 'string' ? check(result) : Promise.resolve(result).then(check, fail);
}

function checkOptions({ maxLength, style, romanize }: SlugOptions): void {
  const mistake =
    (maxLength !== undefined &&
      !(Number.isInteger(maxLength) && maxLength > 0) &&
      'maxLength must be a positive integer.') ||
    (style && style !== 'readable' && `The style must be "readable" or none, not "${style}".`) ||
    (romanize && typeof romanize !== 'function' && 'romanize must be a function.');
  if (mistake) throw new SlugError('option', mistake);
}

/** `false` and 'false' need no case of their own: like any unknown language, they match no rules. */
export const languageOf = (locale: SlugOptions['locale']): string =>
  /[a-z]+/.exec(`${locale}`.toLowerCase())?.[0] ?? '';

/** `slugify`, but it returns (or throws) synchronously whenever nothing has to be loaded or waited for. */
export function slugifyNow(text: string, options: SlugOptions = {}): string | Promise<string> {
  const { locale, allowUnicode, keepMarks, formatters, style, romanize, maxLength = 255, onError } = options;
  if (typeof text !== 'string' || text.length > MAX_TITLE_LENGTH) {
    throw new SlugError('limit', `The title must be text of at most ${MAX_TITLE_LENGTH} characters.`);
  }
  checkOptions(options);
  const language = languageOf(locale);
  const title = normalise(text);

  const styled = (words: string): Soon<string> =>
    style ? andThen(loadReadable(), ({ makeReadable }) => makeReadable(words, language)) : words;
  const spell = (words: string): Soon<string> => {
    const lower = lowerCase(dropSigns(words), language);
    if (allowUnicode) return lower;
    // Part of a title would pass for the whole, so there is no slug at all.
    return isJapanese(title, language) && lower.match(KANJI) ? '' : toAscii(lower, language);
  };
  const finish = (formatted: string): Soon<string> => {
    const read = allowUnicode ? formatted : romanizeWith(romanize, formatted);
    return andThen(andThen(andThen(read, styled), spell), (words) =>
      cut(clean(words, allowUnicode && keepMarks), maxLength),
    );
  };

  if (!formatters || formatters.length === 0) return finish(title);
  return andThen(loadFormatters(), ({ format }) => {
    const formatted = normalise(format(title, formatters, onError));
    return andThen(finish(formatted), (slug) => (slug || formatted === title ? slug : finish(title)));
  });
}

/**
 * Makes a slug: normalise, formatters, `romanize`, style, locale rules, general fallback, clean, cut to length.
 * It is empty when the title has no letters or digits, or has kanji that nothing reads. Failures are `SlugError`s.
 */
export async function slugify(text: string, options?: SlugOptions): Promise<string> {
  return slugifyNow(text, options);
}
