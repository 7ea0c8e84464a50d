import { html } from 'lit';
import { foldText } from '../../core/source/memory/fold-text.js';

/** A text with the words of a search marked in it, whatever their case and accents. */
export function markWords(text: string, search: string): unknown {
  const words = foldText(search).match(/\S+/g);
  if (!words) return text;
  const letters = [...text];
  const folded = letters.map(foldText);
  // Folding may lengthen a letter or drop it, so each place in the folded text remembers its letter.
  const letterAt = folded.flatMap((piece, at) => Array<number>(piece.length).fill(at));
  const whole = folded.join('');
  const marked: boolean[] = [];
  for (const word of words) {
    for (let at = whole.indexOf(word); at >= 0; at = whole.indexOf(word, at + word.length)) {
      const end = Math.max(letterAt[at + word.length] ?? letters.length, letterAt[at + word.length - 1]! + 1);
      for (let letter = letterAt[at]!; letter < end; letter++) marked[letter] = true;
    }
  }
  const runs: string[] = [''];
  letters.forEach((letter, at) => {
    if (!marked[at] !== !marked[at - 1]) runs.push('');
    runs[runs.length - 1] += letter;
  });
  return runs.map((run, at) => (at % 2 ? html`<mark>${run}</mark>` : run));
}
