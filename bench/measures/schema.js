import { against, inPage, median, ms } from '../harness.js';

/** What a large OpenAPI document costs a page, beside the browser's own `JSON.parse` of it. */
export async function schema() {
  const { size, paths, rounds } = await inPage('schema', ({ call }) => call('readDocument', 9));
  const [pipit, parse] = [0, 1].map((at) => median(rounds.map((times) => times[at])));
  console.log(`A document of ${(size / 1e6).toFixed(1)} MB with ${paths} paths, from its bytes to a form's fields`);
  console.log(`  Pipit ${ms(pipit)}, ${against(pipit, 100)}; JSON.parse alone ${ms(parse)}`);
}
