/** Writes the manual's pictures to `docs/images/`, from the real demos. Arguments, such as `form`, name the ones to make. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serveDemo } from '../test/stories/demo-server.js';
import { Visitor } from '../test/stories/visitor.js';
import { launchChromium } from './browser.js';
import { PASSWORD, startDjango } from './django.js';
import { startWagtail } from './wagtail.js';

const MARGIN = 16;
const ROW = '[part=row]';

const resize = ({ page }, width, height) => page.setViewport({ width, height });

/** A picture of the box around the first visible match of each selector, once the page is still. */
async function capture(visitor, selectors, margin = MARGIN) {
  const { page } = visitor;
  await page.mouse.move(0, 0);
  await visitor.waitsForData();
  await visitor.until('the fonts, pictures and animations', () => {
    const isMoving = (one) => one.getAnimations().some(({ playState }) => playState === 'running');
    return (
      document.fonts.status === 'loaded' && !window.shown('*').some((one) => isMoving(one) || one.complete === false)
    );
  });
  const boxes = await Promise.all(selectors.map(async (css) => (await visitor.sees(css)).boundingBox()));
  const [x, y] = ['x', 'y'].map((side) => Math.max(0, Math.min(...boxes.map((box) => box[side])) - margin));
  const width = Math.max(...boxes.map((box) => box.x + box.width)) + margin - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) + margin - y;
  const [left, top] = await page.evaluate(() => [scrollX, scrollY]);
  return page.screenshot({ clip: { x: x + left, y: y + top, width, height }, captureBeyondViewport: false });
}

async function follow(visitor, css, text) {
  await Promise.all([visitor.page.waitForNavigation(), visitor.clicks(css, text)]);
}

async function signIn(visitor, path) {
  await visitor.goTo(`/admin/login/?next=${encodeURIComponent(path)}`);
  await visitor.types('#id_username', 'manager');
  await visitor.types('#id_password', PASSWORD);
  await follow(visitor, '[type=submit]');
}

async function openChooser(visitor, css) {
  await (await visitor.page.waitForSelector(`${css} >>> [part=open]`)).click();
  await visitor.sees(ROW);
}

/** The fields and the modal that would cover them, side by side. */
async function chooser(visitor) {
  await resize(visitor, 1280, 640);
  await visitor.goTo('/');
  await openChooser(visitor, '#city');
  await visitor.clicks(ROW, 'Lyon');
  await visitor.seesNo('dialog');
  await visitor.clicks('h1');
  const fields = await capture(visitor, ['fieldset'], 0);
  await resize(visitor, 680, 560);
  await openChooser(visitor, '#city');
  await visitor.types('[part=search]', 'on');
  await visitor.seesNo(ROW, 'Paris');
  await visitor.sees('mark');
  const modal = await capture(visitor, ['dialog'], 0);

  const images = [fields, modal].map(
    (png) =>
      `<img src="data:image/png;base64,${Buffer.from(png).toString('base64')}" style="clip-path: inset(1px round 12px)">`,
  );
  await resize(visitor, 1600, 700);
  await visitor.page.goto('about:blank');
  await visitor.page.setContent(`<body style="margin: 0; background: #eceff0">
    <div style="display: inline-flex; align-items: start; gap: 24px; padding: 24px">${images.join('')}</div>`);
  return capture(visitor, ['div'], 0);
}

async function listing(visitor) {
  await resize(visitor, 1360, 900);
  await visitor.goTo('/admin.html?page=events&list.size=6');
  await visitor.sees(ROW);
  await visitor.waitsForData();
  await (await visitor.sees('[part=edit-cell]')).press('Enter');
  await visitor.sees('[part=editor] input, input[part=input]');
  return capture(visitor, ['pipit-listing']);
}

async function form(visitor) {
  await resize(visitor, 1100, 1200);
  await visitor.goTo('/admin.html?page=events');
  await follow(visitor, `${ROW} a`);
  await visitor.sees('pipit-slug');
  await visitor.sees('[part=title]');
  return capture(visitor, ['pipit-form']);
}

async function django(visitor) {
  await resize(visitor, 1120, 1100);
  await signIn(visitor, '/admin/campus/event/');
  await follow(visitor, '#result_list a', 'A century of radioactivity');
  await visitor.sees('[part=item]', 'Marie Curie');
  return capture(visitor, ['#content h1', 'fieldset']);
}

async function wagtail(visitor) {
  await resize(visitor, 1280, 600);
  await signIn(visitor, '/admin/pages/search/?q=radioactivity');
  await follow(visitor, 'a[href$="/edit/"]', 'A century of radioactivity');
  await openChooser(visitor, 'pipit-chooser:has(#id_city)');
  return capture(visitor, ['body'], 0);
}

const DEMOS = [
  { serve: serveDemo, scenes: { chooser, listing, form } },
  { serve: (database) => startDjango({ database }), scenes: { django } },
  { serve: (database) => startWagtail({ database }), scenes: { wagtail } },
];

async function photograph(browser, origin, name, scene) {
  const context = await browser.createBrowserContext();
  const visitor = await Visitor.arrive(context, origin);
  await visitor.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  const png = await scene(visitor);
  await context.close();
  writeFileSync(`docs/images/${name}.png`, png);
  console.log(`docs/images/${name}.png: ${Math.round(png.length / 1000)} kB`);
}

const known = DEMOS.flatMap(({ scenes }) => Object.keys(scenes));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = wanted.find((name) => !known.includes(name));
if (unknown) throw new Error(`There is no picture "${unknown}". Name any of ${known.join(', ')}.`);

const browser = await launchChromium();
try {
  for (const { serve, scenes } of DEMOS) {
    const names = wanted.filter((name) => name in scenes);
    if (!names.length) continue;
    const folder = mkdtempSync(join(tmpdir(), 'pipit-screenshots-'));
    let server;
    try {
      server = await serve(join(folder, 'db.sqlite3'));
      for (const name of names) await photograph(browser, server.origin, name, scenes[name]);
    } finally {
      await server?.close();
      rmSync(folder, { recursive: true });
    }
  }
} finally {
  await browser.close();
}
