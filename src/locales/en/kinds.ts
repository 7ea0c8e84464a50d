import { addEnglish } from '../english.js';

export default addEnglish({
  'kind.url': 'Web address',
  'kind.email': 'E-mail address',
  'kind.tel': 'Phone number',
  'notValid.url': 'Enter an address that starts with https://, http:// or /.',
  'notValid.email': 'Enter an e-mail address, such as name@example.com.',
  'notValid.tel': 'Enter a phone number, such as +44 20 7946 0000.',
  addAddress: 'Add',
  openAddress: 'Open',
  unsafeAddress: 'Not a valid address',
  unknownKind: 'Unknown kind',
});
