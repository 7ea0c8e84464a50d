import { setTimeout as sleep } from 'node:timers/promises';
import { against, inPage, ms, race, verdict } from '../harness.js';

export const choosers = () =>
  inPage('choosers', async ({ call }) => {
    const [pipit, wrapping, peer] = await race(call, ['pipitChoosers', 'wrappingChoosers', 'tomSelects'], 15);
    console.log(`300 choosers: Pipit ${ms(pipit)}, Tom Select ${ms(peer)}; ${verdict(pipit / peer, 0.5)}`);
    console.log(`  each wrapping a select: ${ms(wrapping)}; ${verdict(wrapping / peer, 0.5)}`);
  });

export const idle = () =>
  inPage('choosers', async ({ call, retained, page }) => {
    await call('addLinkedChoosers', 300);
    // A blinking caret is the browser's work.
    await page.evaluate(() => document.activeElement.blur());
    await sleep(2000);
    const before = await retained();
    await sleep(10_000);
    const after = await page.metrics();
    const share = (100 * (after.TaskDuration - before.TaskDuration)) / (after.Timestamp - before.Timestamp);
    console.log(`300 linked choosers, idle: ${share.toFixed(2)}% of one core, ${against(share, 0.5)}`);
  });

export async function keystroke() {
  for (const [count, target] of [
    [300, 1],
    [3000, 5],
  ]) {
    await inPage('choosers', async ({ call, page }) => {
      await call('addLinkedChoosers', count);
      await sleep(2000);
      await call('timeKeystrokes');
      await page.keyboard.type('the quick brown fox jumps over a lazy dog', { delay: 50 });
      const times = await call('keystrokeTimes');
      const mean = times.reduce((sum, time) => sum + time) / times.length;
      console.log(`A keystroke beside ${count} linked choosers: ${mean.toFixed(2)} ms, ${against(mean, target)}`);
    });
  }
}
