/** Kanji have no reading without a dictionary, and their Chinese one is never right. */

export const KANJI = /[\p{sc=Han}〆]/gu;

/** Kana give Japanese away, though Chinese borrows one now and then. */
export const isJapanese = (title: string, language: string): boolean =>
  language === 'ja' || (!/^(zh|yue)$/.test(language) && /[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(title));
