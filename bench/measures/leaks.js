import { setTimeout as sleep } from 'node:timers/promises';
import { inPage, mb } from '../harness.js';

/** An announcement keeps its element until it is cleared. */
const LAST_ANNOUNCEMENT = 3000;

export async function leaks() {
  for (const name of await inPage('cycles', ({ call }) => call('names'))) {
    await inPage('cycles', async ({ call, retained }) => {
      await call('cycle', name, 50);
      await sleep(LAST_ANNOUNCEMENT);
      const before = await retained();
      await call('cycle', name, 500);
      await sleep(LAST_ANNOUNCEMENT);
      const after = await retained();
      const [elements, listeners, growth] = [
        await call('survivors'),
        after.JSEventListeners - before.JSEventListeners,
        after.JSHeapUsedSize - before.JSHeapUsedSize,
      ];
      const met = !elements && listeners <= 0 && growth < 1e6;
      console.log(
        `500 cycles of a ${name}: ${elements} elements and ${listeners} listeners retained, heap ${mb(growth)} larger: ${met ? 'met' : 'MISSED'}`,
      );
    });
  }
}
