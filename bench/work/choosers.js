/** Pages of many choosers. */
import { memorySource } from '/dist/browser/index.js';
import { cities, eventually, main, make, timed, until } from './timing.js';

const some = cities.slice(0, 300);
const selectOf = ({ id, name }) => {
  const select = make('select', { name: `city${id}` });
  select.append(new Option(name, id, true, true));
  return select;
};

const choosersOf = (wrapping) => () =>
  timed(async () => {
    const shared = memorySource(some);
    const choosers = some.map((city) => {
      const chooser = make('pipit-chooser', { source: shared });
      if (wrapping) chooser.append(selectOf(city));
      else Object.assign(chooser, { name: `city${city.id}`, value: city.id });
      return main.appendChild(chooser);
    });
    for (const chooser of choosers) await until(() => chooser.items.length && !chooser.isUpdatePending);
  });

export const [pipitChoosers, wrappingChoosers] = [false, true].map(choosersOf);

export const tomSelects = () =>
  timed(() => {
    const widgets = some.map((city) => main.appendChild(selectOf(city))).map((select) => new window.TomSelect(select));
    return () => widgets.forEach((widget) => widget.destroy());
  });

/** Rows of a formset, each with a chooser that is linked to the select beside it, and a text box after them. */
export async function addLinkedChoosers(count) {
  const rows = Array.from(
    { length: count },
    (_, index) => `<div><select name="row-${index}-country"><option>FR<option>DE</select>
      <pipit-chooser name="row-${index}-city" value="1" src="/api/rows/"
        linked-fields='{"country": {"selector": "[name=row-${index}-country]"}}'></pipit-chooser></div>`,
  );
  main.innerHTML = `<form><input name="notes">${rows.join('')}</form>`;
  const choosers = [...main.querySelectorAll('pipit-chooser')];
  await eventually(() => choosers.every(({ items }) => items.length));
  main.querySelector('input').focus();
}

const handling = [];

/** Times the listeners of each `input` event, from the first that captures it to the last that it bubbles to. */
export function timeKeystrokes() {
  let start;
  addEventListener('input', () => (start = performance.now()), true);
  addEventListener('input', () => handling.push(performance.now() - start));
}

export const keystrokeTimes = () => handling;
