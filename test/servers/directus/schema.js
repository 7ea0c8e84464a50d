/** Bodies for POST /collections and POST /relations, as the Data Studio would send them. */

const field = (name, type, schema = {}, meta = {}) => ({ field: name, type, schema, meta });
const alias = (name, special) => ({ field: name, type: 'alias', meta: { special: [special] } });
const rule = (name, test) => ({ validation: { _and: [{ [name]: test }] } });
// A `_regex` rule would refuse spaces too, but with one Directus answers an empty string with a 500.
const requiredText = (name) =>
  field(name, 'string', { is_nullable: false }, { required: true, ...rule(name, { _nempty: true }) });

const collection = (name, fields) => ({
  collection: name,
  schema: {},
  meta: {},
  fields: [field('id', 'integer', { is_primary_key: true, has_auto_increment: true }, { readonly: true }), ...fields],
});

const choices = ['draft', 'live', 'archived'].map((value) => ({ text: value, value }));

export const collections = [
  collection('cities', [requiredText('name'), requiredText('country')]),
  collection('people', [requiredText('name')]),
  collection('events', [
    requiredText('title'),
    field('status', 'string', { default_value: 'draft' }, { interface: 'select-dropdown', options: { choices } }),
    field('seats', 'integer', { default_value: 0 }, rule('seats', { _gte: 0 })),
    field('starts', 'date'),
    field('featured', 'boolean', { default_value: true }, { special: ['cast-boolean'] }),
    field('note', 'text'),
    field('site', 'integer', { default_value: 1 }),
    field('city', 'integer', {}, { special: ['m2o'] }),
    alias('speakers', 'm2m'),
    field('details', 'json', {}, { special: ['cast-json'] }),
    alias('talks', 'o2m'),
    field('photo', 'uuid', {}, { special: ['file'] }),
  ]),
  collection('events_people', [field('events_id', 'integer'), field('people_id', 'integer')]),
  collection('talks', [requiredText('title'), field('minutes', 'integer'), field('event', 'integer')]),
];

const relation = (from, name, to, onDelete, meta = {}) => ({
  collection: from,
  field: name,
  related_collection: to,
  schema: { on_delete: onDelete },
  meta,
});

export const relations = [
  relation('events', 'city', 'cities', 'SET NULL'),
  relation('events', 'photo', 'directus_files', 'SET NULL'),
  relation('events_people', 'events_id', 'events', 'SET NULL', { one_field: 'speakers', junction_field: 'people_id' }),
  relation('events_people', 'people_id', 'people', 'SET NULL', { junction_field: 'events_id' }),
  // A talk has no life outside its event.
  relation('talks', 'event', 'events', 'CASCADE', { one_field: 'talks', one_deselect_action: 'delete' }),
];
