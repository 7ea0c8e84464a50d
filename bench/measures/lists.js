import { against, inPage, mb, median, ms, race, rows, verdict } from '../harness.js';

export const search = () =>
  inPage('lists', async ({ call }) => {
    await call('prepareSearch', rows.length, true);
    const [first, peerFirst] = [await call('pipitSearch', 15), await call('tomSelectSearch', 15)];
    const [pipit, peer] = await race(call, ['pipitSearch', 'tomSelectSearch'], 15);
    console.log(
      `Search of ${rows.length} names: Pipit ${ms(pipit)}, Tom Select ${ms(peer)}; ${verdict(pipit / peer, 0.1)}`,
    );
    console.log(`  the very first, which builds the index: Pipit ${ms(first)}, Tom Select ${ms(peerFirst)}`);
    for (const prefix of ['s', 'sa', 'san']) {
      const [own, other] = await race(call, ['pipitPrefix', 'tomSelectPrefix'], 15, prefix);
      console.log(`  "${prefix}": Pipit ${ms(own)}, Tom Select ${ms(other)}; ${verdict(own / other, 0.1)}`);
    }
  });

async function printAllRows(call, areEditable) {
  const runs = [];
  for (let round = 0; round < 9; round++) runs.push(await call('pipitAllRows', areEditable));
  const [time, longest] = ['time', 'longest'].map((key) => median(runs.map((run) => run[key])));
  console.log(`  every row, painting included: ${ms(time)}; longest pause ${ms(longest)}, ${against(longest, 50)}`);
}

export const listing = () =>
  inPage('lists', async ({ call }) => {
    const [pipit, tabulator, plain] = await race(call, ['pipitFirstRows', 'tabulator', 'plainTable'], 15);
    console.log(
      `1,000 rows by 5 columns, first rows: Pipit ${ms(pipit)}, Tabulator ${ms(tabulator)}; ${verdict(pipit / tabulator, 1)}`,
    );
    console.log(`  a hand-written table: ${ms(plain)}; ${verdict(pipit / plain, 1.5)}`);
    await printAllRows(call, false);
  });

export const editable = () =>
  inPage('lists', async ({ call }) => {
    const compare = async (name, contenders) => {
      const [own, plain] = await race(call, contenders, 61);
      console.log(`${name}: ${ms(own)}, plain ${ms(plain)}; ${verdict(own / plain, 1.1)}`);
    };
    await compare('1,000 rows with 4 editable columns, first rows', ['editableFirstRows', 'pipitFirstRows']);
    await compare('  when the code for editing comes before the rows', ['editableLateRows', 'plainLateRows']);
    await printAllRows(call, true);
  });

async function atScale({ call, retained }, count) {
  const heap = async () => (await retained()).JSHeapUsedSize;
  await call('prepareSearch', 10);
  await call('pipitSearch', 0);
  const before = await heap();
  await call('prepareSearch', count);
  await call('pipitSearch', 0);
  const searchMemory = (await heap()) - before;
  const [searching] = await race(call, ['pipitSearches'], 9);
  return { searching, searchMemory };
}

async function exportAtScale({ call, retained }, count, format) {
  const heap = async () => (await retained()).JSHeapUsedSize;
  await call('prepareSearch', count);
  await call('pipitExport', 0, format);
  const runs = [];
  for (let round = 0; round < 5; round++) runs.push(await call('watchedExport', format));
  const idle = await heap();
  await call('exportUpToLastPage', format);
  const [time, longest, size] = ['time', 'longest', 'size'].map((key) => median(runs.map((run) => run[key])));
  return { time, longest, size, memory: (await heap()) - idle };
}

function printGrowth(name, small, large, unit) {
  console.log(`Ten times the rows, ${name}: ${unit(small)} to ${unit(large)}; ${verdict(large / small, 12)}`);
}

const bulkEditAtScale = (count) =>
  inPage('lists', async ({ call }) => {
    const runs = [];
    for (let round = 0; round < 8; round++) runs.push(await call('bulkEdit', count));
    return { time: median(runs.slice(1).map(({ time }) => time)), requests: runs[0].requests };
  });

export async function scaling() {
  const small = await inPage('lists', (tools) => atScale(tools, 13_500));
  const large = await inPage('lists', (tools) => atScale(tools, 135_000));
  printGrowth('16 searches', small.searching, large.searching, ms);
  printGrowth('search memory', small.searchMemory, large.searchMemory, mb);
  const [few, many] = [await bulkEditAtScale(1000), await bulkEditAtScale(10_000)];
  printGrowth('bulk edit', few.time, many.time, ms);
  console.log(`  ${many.requests} requests a row`);
}

export async function exporting() {
  for (const format of ['csv', 'xlsx']) {
    const small = await inPage('lists', (tools) => exportAtScale(tools, 10_000, format));
    const large = await inPage('lists', (tools) => exportAtScale(tools, 100_000, format));
    printGrowth(`${format} export`, small.time, large.time, ms);
    printGrowth(`${format} export memory`, small.memory, large.memory, mb);
    console.log(
      `  a file of ${mb(small.size)} to ${mb(large.size)}; longest pause ${ms(large.longest)}, ${against(large.longest, 50)}`,
    );
  }
}
