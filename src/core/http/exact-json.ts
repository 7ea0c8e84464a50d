import { refuse } from '../source/source-error.js';

const MAX_NESTING = 64;

/** `JSON.parse`, but integers too large for a number become strings, and deep nesting is refused. */
export function parseJson(text: string): unknown {
  const tokens = /["[\]{}]|-?\d[\d.eE+-]*/g;
  let exact = '';
  let copied = 0;
  let depth = 0;
  for (let match; (match = tokens.exec(text));) {
    const [token] = match;
    if (token === '"') {
      let end = tokens.lastIndex;
      while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
      tokens.lastIndex = end + 1;
    } else if (token === '[' || token === '{') {
      if (++depth > MAX_NESTING) refuse('limit', `The reply is nested more than ${MAX_NESTING} levels deep.`);
    } else if (token === ']' || token === '}') depth--;
    else if (/^-?\d{16,}(\.0+)?$/.test(token) && !Number.isSafeInteger(+token)) {
      exact += `${text.slice(copied, match.index)}"${token.split('.')[0]}"`;
      copied = tokens.lastIndex;
    }
  }
  return JSON.parse(exact + text.slice(copied));
}
