/** What element tests share: a page to put markup on, a backend behind `fetch`, and a user with real keys and clicks. */
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../src/index.ts';
import { fakeApi } from './fake-api.js';
import { guardClick } from './click-guard.js';

export { expect };
export { json, numbered } from './fake-api.js';

const realFetch = window.fetch;
const realUrl = location.href;
const isWebKit = navigator.vendor.startsWith('Apple');
const uncaught = [];
addEventListener('unhandledrejection', ({ reason }) => uncaught.push(reason));
document.documentElement.lang = 'en';

// Tab must not leave the page: Firefox would send it no more focus events until it was clicked.
const lastStop = document.body.appendChild(Object.assign(document.createElement('button'), { textContent: 'End' }));

afterEach(() => {
  document.querySelectorAll('main').forEach((main) => main.remove());
  window.fetch = realFetch;
  history.replaceState(null, '', realUrl);
  expect(uncaught.splice(0).map(String)).to.deep.equal([]);
});

/** Puts a fake backend behind `fetch` for this test. */
export function backend(tables, options) {
  const api = fakeApi(tables, options);
  window.fetch = (url, init) => (String(url).startsWith('/api/') ? api.fetch(url, init) : realFetch(url, init));
  return api;
}

export const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Shows markup and gives its container. Forms do not navigate: `main.submitted` lists what they would have sent. */
export async function mount(markup) {
  const main = document.body.insertBefore(document.createElement('main'), lastStop);
  main.submitted = [];
  main.addEventListener('submit', (event) => {
    if (!event.defaultPrevented) main.submitted.push(entries(event.target));
    event.preventDefault();
  });
  main.innerHTML = markup;
  await frame();
  return main;
}

export const entries = (form) => [...new FormData(form)].map(([name, value]) => `${name}=${value}`).join('&');

/** Waits until `check` passes, which means that it neither throws nor gives something false. */
export async function until(check) {
  for (const deadline = Date.now() + 8000; ; await new Promise((resolve) => setTimeout(resolve, 10))) {
    try {
      const result = await check();
      if (result) return result;
      if (Date.now() > deadline) throw new Error(`Never true: ${check}`);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const becomes = (read, wanted) => until(() => expect(read()).to.deep.equal(wanted));

/** Visible elements in an element's shadow root. */
export const all = (host, selector) =>
  [...host.shadowRoot.querySelectorAll(selector)].filter((one) => one.checkVisibility());
export const parts = (host, name) => all(host, `[part~="${name}"]`);
export const part = (host, name) => parts(host, name)[0];
export const textOf = (element) => element?.textContent.replace(/\s+/g, ' ').trim();
export const rowTexts = (host) => parts(host, 'row').map((row) => textOf(row.querySelector('td:not(.lead)')));
export const says = (host, text) => until(() => expect(all(host, '*').map(textOf).join('\n')).to.match(text));
export const byText = (host, selector, text) => () => all(host, selector).find((one) => textOf(one).includes(text));

export function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/** WebKit's driver makes a double click of any two on one spot that come within this time. */
const DOUBLE_CLICK_TIME = 600;
let lastClick = {};

async function letLastClickPass(position) {
  const wait = lastClick.spot === String(position) ? lastClick.time + DOUBLE_CLICK_TIME - Date.now() : 0;
  if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
}

/** Clicks an element, or waits for a function to find one and clicks that. */
export async function click(target) {
  const element = typeof target === 'function' ? await until(target) : target;
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  if (isWebKit) await letLastClickPass(centreOf(element));
  const wentThrough = guardClick(element);
  const position = centreOf(element);
  await sendMouse({ type: 'click', position });
  lastClick = { spot: String(position), time: Date.now() };
  if (!wentThrough()) await click(target);
}

/** The second click of a double click, on whatever is now at `position`. The drivers cannot send one alike. */
export function secondClick(position) {
  let target = document.elementFromPoint(...position);
  while (target.shadowRoot && ![null, target].includes(target.shadowRoot.elementFromPoint(...position)))
    target = target.shadowRoot.elementFromPoint(...position);
  target.dispatchEvent(new MouseEvent('click', { detail: 2, bubbles: true, composed: true, cancelable: true }));
}

export const clickPart = (host, name) => click(() => part(host, name));
export const clickRow = (host, text) =>
  click(
    () =>
      !all(host, '[aria-busy=true]').length && parts(host, 'row')[rowTexts(host).indexOf(text)]?.querySelector('td'),
  );

export async function type(text) {
  // WebKit's driver drops a key that comes twice in one call.
  for (const keys of isWebKit ? text : [text]) await sendKeys({ type: keys });
}

export async function press(...keys) {
  for (const key of keys) await sendKeys(key === 'Space' ? { type: ' ' } : { press: key });
}

/** Types into the focused date input. Under WebKit's driver even a bare one gets no value, so there the test is skipped. */
export async function typeDate(test, digits) {
  if (isWebKit) test.skip();
  await type(digits);
}

/** Replaces the text of an input by typing. */
export async function retype(input, text) {
  input.focus();
  input.select();
  await (text ? type(text) : press('Backspace'));
}

/** Holds a key down during `action`. WebKit's driver cannot, so there the test is skipped. */
export async function holding(test, key, action) {
  if (isWebKit) test.skip();
  await sendKeys({ down: key });
  await action().finally(() => sendKeys({ up: key }));
}

/** Chooses an option as the browser reports it. Native drop-downs cannot be driven alike in every browser. */
export function choose(select, value) {
  select.value = value;
  for (const name of ['input', 'change'])
    select.dispatchEvent(new Event(name, { bubbles: true, composed: name === 'input' }));
}

/** Drops or pastes files. No driver can bring them from the desktop. */
export function bringFiles(target, how, ...files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  const event = new Event(how, { bubbles: true, cancelable: true, composed: true });
  target.dispatchEvent(Object.assign(event, { [how === 'drop' ? 'dataTransfer' : 'clipboardData']: transfer }));
}

/** Collects the events of these types that reach an element. */
export function record(element, ...types) {
  const events = [];
  for (const name of types) element.addEventListener(name, (event) => events.push(event));
  return events;
}

export async function expectAccessible(element) {
  await import('axe-core/axe.min.js');
  const { violations } = await window.axe.run(element);
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 160))}`)).to.deep.equal([]);
}
