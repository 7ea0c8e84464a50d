/** Switches the styles of looks.html, and marks its select as a form library would. */
import 'pipit-admin';
import { memorySource } from 'pipit-admin/data';

const look = document.querySelector<HTMLSelectElement>('#look')!;
const city = document.querySelector<HTMLSelectElement>('#city')!;
const showLook = (): unknown => (document.body.className = look.value);

document.querySelector('pipit-chooser')!.source = memorySource(
  ['Berlin', 'Lyon', 'Nantes', 'Paris'].map((name, at) => ({ id: at + 1, name })),
);
city.addEventListener('change', () => city.classList.toggle('is-invalid', city.value === '__None'));
look.addEventListener('change', showLook);
showLook();
