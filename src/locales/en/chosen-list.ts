import { addEnglish } from '../english.js';

export default addEnglish({
  reorder: 'Move {title}',
  reorderHint: 'Drag, or press the up and down arrow keys.',
  moveUp: 'Move up',
  moveDown: 'Move down',
  moved: '{title} is now {position} of {count}.',
  remove: 'Remove {title}',
  removed: '{title} removed.',
});
