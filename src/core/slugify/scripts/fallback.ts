import anyAscii from 'any-ascii';
import { letterTable, spell } from './letter-table.js';

/** Letters that `any-ascii` drops or spells in a way that readers would not know. */
const ARABIC_HEBREW = letterTable('اa أa آa إi שsh');

/** Puts right what a letter-by-letter table cannot see. */
const inContext = (text: string): string =>
  text
    // Thai and Lao write some vowels before the consonant or cluster that they follow in speech.
    .replace(/([เ-ไເ-ໄ])(ห[งญนมยรลว]|[กขคปพต][รล]|[ก-ฮກ-ຮ])/g, '$2$1')
    // Sinhala and Burmese consonants carry an a unless a sign replaces or silences it.
    .replace(/[ක-ෆ](?![\u0dca-\u0df3])/g, '$&a')
    .replace(/[က-ဠ][\u103b-\u103e]*(?![\u102b-\u1035\u1039-\u103e]|\u1037\u103a)/g, '$&a');

/** Every other script, through `any-ascii`. Symbols are not passed to it, since it would spell them out. */
export function romanize(text: string): string {
  return spell(inContext(text), ARABIC_HEBREW).replace(/(?!\w)[\p{L}\p{M}\p{N}]/gu, (letter) =>
    anyAscii(letter)
      .toLowerCase()
      .replace(/[^a-z\d]/g, ''),
  );
}
