import { addEnglish } from '../english.js';

export default addEnglish({
  change: 'Change',
  clear: 'Clear',
  edit: 'Edit',
  nothingChosen: 'Nothing chosen',
  chooseRequired: 'Choose an item.',
  tooFew: 'Choose at least {count}.',
  tooMany: 'Choose at most {count}.',
  commaInId: '{title} cannot be chosen here, because its id has a comma.',
  fillFirst: 'Fill in {field} first.',
  linkCleared: 'Cleared because {field} changed.',
  linkRestored: 'Restored because {field} changed back.',
});
