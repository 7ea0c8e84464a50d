import { addTraditionalDict, pinyin } from 'pinyin-pro';
import SIMPLIFIED from './traditional.js';

addTraditionalDict(SIMPLIFIED);

/** Read by words, since 行 is hang in 银行 and xing in 行人, and written a syllable a word. Rare characters are left. */
export function romanize(text: string): string {
  return text.replace(/(\p{sc=Han})々/gu, '$1$1').replace(/\p{sc=Han}+/gu, (run) => {
    const syllables = pinyin(run, { type: 'array', toneType: 'none', traditional: true });
    return ` ${syllables.join(' ').normalize('NFD').replace(/\p{M}/gu, '')} `;
  });
}
