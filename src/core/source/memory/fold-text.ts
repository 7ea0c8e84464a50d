/** Letters that Unicode does not split into a base and an accent. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '‘': "'",
  '’': "'",
};

/** Accents, and Hebrew and Arabic vowel points. The marks of other scripts spell different words, so they stay. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u0652]/g;

/** Text as a search compares it: without case or accents. */
export const foldText = (text: string): string =>
  /[^ -~]/.test(text)
    ? text
        .normalize('NFKD')
        .toLowerCase()
        .replace(ACCENTS, '')
        .replace(/[ßæœøłđðþħıς‘’]/g, (letter) => PLAIN[letter]!)
    : text.toLowerCase();
