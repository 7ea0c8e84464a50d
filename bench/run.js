/** Measures Pipit beside its peers in one browser, and prints medians and ratios. Name some measures to run only those. */
import { cpus } from 'node:os';
import { browser, close } from './harness.js';
import { choosers, idle, keystroke } from './measures/choosers.js';
import { leaks } from './measures/leaks.js';
import { editable, exporting, listing, scaling, search } from './measures/lists.js';
import { network } from './measures/network.js';
import { schema } from './measures/schema.js';
import { wagtail } from './measures/wagtail.js';

const MEASURES = {
  network,
  wagtail,
  listing,
  editable,
  search,
  choosers,
  idle,
  keystroke,
  scaling,
  exporting,
  schema,
  leaks,
};

console.log(`${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES)) await MEASURES[name]();
await close();
if (process.argv.length === 2) await import('../scripts/size.js');
