import { addEnglish } from '../english.js';

export default addEnglish({
  unavailable: 'Unavailable',
  loading: 'Loading…',
  retry: 'Retry',
  choose: 'Choose',
  selected: '{count} selected',
  cancel: 'Cancel',
  yes: 'Yes',
  no: 'No',
  required: 'Fill in this field.',
  isRequired: 'Required.',
  readOnly: 'Read-only.',
  badAttribute: 'The {attribute} attribute is not valid: {cause}',
  fieldNotFound: 'The {attribute} attribute names a field that is not on the page: {lookup}',
});
