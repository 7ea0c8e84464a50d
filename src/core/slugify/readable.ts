/** The `readable` style: it keeps apart what a reader takes for two words, and says what a sign stands for. */

/** Where `Intl` has no word, as for Japanese, or has one only in some engines. */
const AND: Record<string, string> = {
  az: 'və',
  be: 'і',
  bs: 'i',
  cy: 'a',
  eu: 'eta',
  ga: 'agus',
  gl: 'e',
  hy: 'և',
  is: 'og',
  ja: 'と',
  ka: 'და',
  kk: 'және',
  mk: 'и',
  nn: 'og',
  sq: 'dhe',
};

const APOSTROPHE = `['‘’ʼ′´\`]`;
const BETWEEN_DIGITS = new RegExp(`(?<=\\p{Nd})(?:[.,*·]|${APOSTROPHE})(?=\\p{Nd})`, 'gu');
const ELISION = new RegExp(`(?<=\\p{L})${APOSTROPHE}(?=[\\p{L}\\p{N}])`, 'gu');
/** Not before what ends an English word, as in McDonald's. Catalan's own pronouns end like that. */
const ELISION_BUT_NOT_ENGLISH = new RegExp(`${ELISION.source}(?!(?:s|t|d|m|re|ve|ll)(?!\\p{L}))`, 'giu');
const ELISIONS: Record<string, RegExp> = { ca: ELISION, fr: ELISION_BUT_NOT_ENGLISH, it: ELISION_BUT_NOT_ENGLISH };

function wordForAnd(language: string): string {
  if (Object.hasOwn(AND, language)) return AND[language]!;
  const [known = 'en'] = /^[a-z]{2,3}$/.test(language) ? Intl.ListFormat.supportedLocalesOf(language) : [];
  return /[\p{L}\p{M}]+/u.exec(new Intl.ListFormat(known).format(['1', '2']))?.[0] ?? 'and';
}

export function makeReadable(title: string, language: string): string {
  const parted = Object.hasOwn(ELISIONS, language) ? title.replace(ELISIONS[language]!, ' ') : title;
  return parted
    .replace(BETWEEN_DIGITS, ' ')
    .replace(/(?<=\p{L})\+\+/gu, ' plus plus ')
    .replace(/(?<=\p{L})\+(?![\p{L}\p{N}])/gu, ' plus ')
    .replace(/(?<=(?<![\p{L}\p{N}])[a-z])[#♯](?!\p{L})/giu, ' sharp ')
    .replace(/&+/g, () => (/[\p{L}\p{N}]/u.test(title) ? ` ${wordForAnd(language)} ` : ' '));
}
