import { addEnglish } from '../english.js';

export default addEnglish({
  search: 'Search',
  close: 'Close',
  confirm: 'Confirm',
  previous: 'Previous',
  next: 'Next',
  title: 'Title',
  results: { one: '{count} result', other: '{count} results' },
  resultsOrMore: { one: 'More than {count} result', other: 'More than {count} results' },
  range: '{from}–{to}',
  rangeOf: '{from}–{to} of {count}',
  empty: 'There is nothing here yet.',
  noMatch: 'Nothing matches.',
  page: 'Page {page}',
  sortAlso: 'Hold Shift to sort by this as well',
  sortedUp: 'Sort {rank}, ascending',
  sortedDown: 'Sort {rank}, descending',
  ignoredFilter: 'The backend seems to ignore the filter {field}. Some of these may not fit.',
  showAll: 'Show all results',
  notFiltering: 'The backend is not filtering by site. Rows of other sites were left out.',
});
