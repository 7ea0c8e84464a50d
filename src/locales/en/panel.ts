import { addEnglish } from '../english.js';

export default addEnglish({
  checkingAccess: 'Checking your access…',
  accessUnknown: 'Your access could not be checked.',
  needsPermission: 'You need the permission “{needs}”.',
  lacksPermission: 'You do not have permission to change this.',
  needsGroup: 'Only members of {needs} can change this.',
  needsSuperuser: 'Only superusers can change this.',
  needsFeature: 'This feature is off for this site.',
  needsAction: 'You lack the “{needs}” right on this record.',
  onlyOnCreate: 'This can be set only when the record is created.',
  onlyOnEdit: 'This can be set once the record is saved.',
  notAllowed: 'You cannot change this.',
});
