import { testConformance } from '../conformance/index.js';
import { start } from '../servers/django/server.js';

const shared = {
  dialect: 'select2',
  readOnly: true,
  cannot: ['order', 'order with ties'],
  // This view forwards only the status.
  lacks: ['a boolean', 'a number range', 'an open range', 'a date range', 'contains', 'a relation', 'site'],
  savedBy: { dialect: 'drf', events: '/drf/page/events/' },
};

testConformance('django-autocomplete-light', start, shared, {
  pages: { events: '/dal/events/', cities: '/dal/cities/' },
});
