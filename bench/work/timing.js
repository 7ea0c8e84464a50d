/** What the work in the page shares. Each timed function ends when its result has been laid out. */
import '/dist/browser/index.js';

export const main = document.querySelector('main');
export const cities = await (await fetch('/cities.json')).json();
export const find = (element, selector) => element.shadowRoot.querySelector(selector);
export const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** A task without the 4 ms that nested timers are held to. */
export const nextTask = () => scheduler.postTask(() => {});

/** Waits mostly in microtasks, so that no frame is drawn part-way: the peers' synchronous work is not charged for one. */
export async function until(check) {
  for (let turn = 1; !check(); turn++) await (turn % 1000 ? null : nextTask());
}

export async function timed(work) {
  main.replaceChildren();
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 20)));
  const start = performance.now();
  const tidy = await work();
  main.getBoundingClientRect();
  const time = performance.now() - start;
  if (typeof tidy === 'function') tidy();
  main.replaceChildren();
  return time;
}

/** Runs `work` as a user would see it, frames and all, and gives the longest that the page did not respond. */
export async function longestTask(work) {
  let [longest, last, running] = [0, performance.now(), true];
  const beat = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
    if (running) setTimeout(beat);
  };
  setTimeout(beat);
  await work();
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  running = false;
  return longest;
}

export async function eventually(check) {
  while (!check()) await new Promise((resolve) => setTimeout(resolve, 5));
}
