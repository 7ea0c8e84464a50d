const RAISED_OR_LOWERED = '²³¹⁰⁴-⁹₀-₉';
const FRACTION_OR_CIRCLED = '¼-¾⅐-⅟①-⒛⓪㉑-㉟㊱-㊿';
const FOLDED = `[${RAISED_OR_LOWERED}${FRACTION_OR_CIRCLED}]`;

/** Folded as they stand, 1½ and 10² would be 11/2 and 102. Raised or lowered digits side by side are one number. */
const NUMBERS_THAT_TOUCH = new RegExp(
  `(?<=\\p{Nd})(?=${FOLDED})|(?<=${FOLDED})(?=[\\p{Nd}${FRACTION_OR_CIRCLED}])`,
  'gu',
);

/**
 * Drops invisible characters and lone surrogates, composes accents and folds full-width and other compatibility forms.
 * Left unfolded: emoji (™ would become letters), spacing accents (´ would become a space) and four everyday letters.
 */
export const normalise = (text: string): string =>
  text
    .normalize()
    .replace(/[\p{DI}\p{Cs}]/gu, '')
    .replace(NUMBERS_THAT_TOUCH, ' ')
    .replace(/[^\p{ExtPict}\p{Sk}µևำຳ]+/gu, (run) => run.normalize('NFKC'));

/** Emoji part words. Apostrophes go now, so that no locale rule takes one for the edge of a word. */
export const dropSigns = (text: string): string =>
  text.replace(/\p{ExtPict}|.\u20e3/gu, ' ').replace(/['"‘’‛′\p{Sk}՚-՜՞׳״]/gu, '');

/** Turkish and Azerbaijani pair I with ı. Everywhere, İ becomes a plain i rather than i and a combining dot. */
export const lowerCase = (text: string, language: string): string =>
  (/^(tr|az)$/.test(language) ? text.replace(/I/g, 'ı') : text).replace(/İ/g, 'i').toLowerCase().normalize();
