import { addEnglish } from '../english.js';

export default addEnglish({
  regenerate: 'Regenerate',
  slugEmpty: 'No slug can be made from this text. Type one.',
  slugCut: 'Shortened to the limit of {limit} characters.',
  slugUnread: 'The title could not be turned into a slug. Type one, or try Regenerate.',
  slugTaken: 'This slug is already in use.',
  slugUse: 'Use {slug}',
  slugUnchecked: 'Could not check whether this slug is free.',
});
