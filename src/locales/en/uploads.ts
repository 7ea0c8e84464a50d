import { addEnglish } from '../english.js';

export default addEnglish({
  upload: 'Upload',
  dropFiles: 'Drop files here to upload them.',
  uploadNeeds: 'Fill this in to upload the file.',
  uploaded: '{title} was uploaded.',
});
