import assert from 'node:assert/strict';
import { eventually } from '../../integration/support/browser-pages.js';

const PROPERTIES = ['borderTop', 'borderBottom', 'borderRadius', 'backgroundColor', 'color', 'fontFamily', 'fontSize'];

export const styleOf = (page, selector, name) => page.$eval(selector, (one, name) => getComputedStyle(one)[name], name);

const lookOf = (page, selector) =>
  page.$eval(
    selector,
    (one, names) => ({
      ...Object.fromEntries(names.map((name) => [name, getComputedStyle(one)[name]])),
      height: one.offsetHeight,
    }),
    PROPERTIES,
  );

/** Waits until a field has the border, corners, colours, font and height of a native control. */
export const assertAlike = (page, field, native) =>
  eventually(async () => !assert.deepEqual(await lookOf(page, field), await lookOf(page, native)));

/** `dark` or `light`, by the pixels that a chooser's open dialog and its text are drawn in. */
export const toneOfDialog = (page, chooser) =>
  page.$eval(chooser.part('dialog'), (dialog) => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d');
    const [surface, text] = ['backgroundColor', 'color'].map((name) => {
      canvas.fillStyle = getComputedStyle(dialog)[name];
      canvas.fillRect(0, 0, 1, 1);
      return canvas.getImageData(0, 0, 1, 1).data[1];
    });
    return surface < 80 && text > 180 ? 'dark' : surface > 180 && text < 80 ? 'light' : 'unreadable';
  });

export const preferDark = (page) => page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);

/** The text of each match that can be seen. */
export const shownTexts = (page, selector) =>
  page.$$eval(selector, (all) => all.filter((one) => one.checkVisibility()).map((one) => one.innerText.trim()));
