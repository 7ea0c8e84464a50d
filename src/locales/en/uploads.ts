import { addEnglish } from '../english.js';

export default addEnglish({
  upload: 'Upload',
  dropFiles: 'Drop files here to upload them.',
  uploadNeeds: 'Fill this in to upload the file.',
  uploaded: '{title} was uploaded.',
  uploadDetails: 'Add details first',
  duplicateFile: 'This file is stored already, as “{title}”.',
  useStored: 'Use that one',
  uploadAnyway: 'Upload anyway',
});
