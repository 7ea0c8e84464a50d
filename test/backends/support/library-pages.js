/** What the tests of the library's forms and listings share. */
import { click, eventually, fill, found, texts } from '../../integration/support/browser-pages.js';
import { chooserAt } from '../../integration/support/chooser-driver.js';

export const inForm = (selector) => `pipit-form >>> ${selector}`;
export const inListing = (selector) => `pipit-listing >>> ${selector}`;

/** A field may have `_id` after its name on one server, and not on another. */
export const field = (name) => inForm(`:is([name="${name}"],[name="${name}_id"],[name="${name}_url"])`);

export const formText = async (page) => (await texts(page, inForm('form'))).join();
export const titles = (page) => texts(page, inListing('[part=row] > td:nth-child(1 of :not(.lead))'));

export async function enter(page, values) {
  for (const [name, value] of Object.entries(values)) {
    const control = await found(page, field(name));
    const type = await control.evaluate((one) => one.type ?? one.localName);
    if (await control.evaluate((one) => one.localName === 'pipit-chooser')) await pick(page, name, value);
    else if (type === 'checkbox') await control.click();
    else if (type === 'select-one') await control.select(value);
    // The keys that fill in a date depend on the browser's language.
    else if (type === 'date') await control.evaluate((one, text) => void (one.value = text), value);
    else await fill(page, field(name), value);
  }
}

async function pick(page, name, value) {
  const chooser = chooserAt(page, field(name));
  await chooser.open();
  for (const title of [value].flat()) await chooser.clickRow(title);
  if (Array.isArray(value)) await click(page, chooser.part('confirm'));
  await eventually(chooser.isOpen, false);
}

export async function save(page) {
  await click(page, inForm('[part=save]'));
  await eventually(() => formText(page), /Saved\./);
}
