import { addEnglish } from '../english.js';

export default addEnglish({
  tickAll: 'Select all',
  undoTickAll: 'Undo select all',
  tickedSome: 'Stopped at {count} selected. More rows match.',
});
