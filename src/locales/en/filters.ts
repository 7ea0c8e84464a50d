import { addEnglish } from '../english.js';

export default addEnglish({
  filters: 'Filters',
  any: 'Any',
  from: 'From',
  to: 'To',
  lastDays: 'Last {count} days',
  nextDays: 'Next {count} days',
  customRange: 'Other dates',
  removeFilter: 'Remove filter: {filter}',
  clearFilters: 'Clear filters',
  tooManyOptions: 'There are more than {count} options. Use a chooser for this filter.',
});
