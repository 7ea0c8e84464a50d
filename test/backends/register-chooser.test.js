import { testConformance } from '../conformance/index.js';
import { start } from '../servers/django/server.js';

const shared = { dialect: 'drf', readOnly: true, savedBy: { dialect: 'drf', events: '/drf/page/events/' } };
const lists = { events: '/package/choosers/events.event/', cities: '/package/choosers/events.city/' };

testConformance('The endpoint of register_chooser', start, shared, {
  'with no options': lists,
  'as its widget does': { ...lists, options: { pagination: 'offset', bulkParam: 'id__in', breaksTies: false } },
});
