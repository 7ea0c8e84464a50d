import { addEnglish } from '../english.js';

export default addEnglish({
  path: 'Path',
  wholePath: 'Show the whole path',
  topLevel: 'Top level',
  descend: 'Browse inside {title}',
  chooseThis: 'Choose {title}',
  treeCycle: '{title} is inside itself, so its path cannot be shown.',
  levelGone: 'That part of the tree could not be found.',
  parentMissing: 'The parent of {title} could not be found.',
});
