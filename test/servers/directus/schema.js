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
  {
    ...collection('articles', [
      requiredText('title'),
      field('status', 'string', { default_value: 'published' }),
      field('keywords', 'json', {}, { special: ['cast-json'] }),
      alias('authors', 'm2m'),
      alias('translations', 'translations'),
      alias('blocks', 'm2a'),
      alias('comments', 'o2m'),
    ]),
    meta: { versioning: true, archive_field: 'status', archive_value: 'archived' },
  },
  { collection: 'languages', schema: {}, meta: {}, fields: [field('code', 'string', { is_primary_key: true })] },
  collection('articles_people', [
    field('articles_id', 'integer'),
    field('people_id', 'integer'),
    field('role', 'string'),
    field('sort', 'integer'),
  ]),
  collection('articles_translations', [
    field('articles_id', 'integer'),
    field('languages_code', 'string'),
    field('summary', 'text'),
  ]),
  collection('articles_blocks', [
    field('articles_id', 'integer'),
    field('collection', 'string'),
    field('item', 'string'),
  ]),
  collection('comments', [
    requiredText('text'),
    field('status', 'string', { default_value: 'published' }),
    field('article', 'integer'),
    field('date_updated', 'timestamp', {}, { special: ['date-updated'] }),
  ]),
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
  relation('articles_people', 'articles_id', 'articles', 'SET NULL', {
    one_field: 'authors',
    junction_field: 'people_id',
    sort_field: 'sort',
  }),
  relation('articles_people', 'people_id', 'people', 'SET NULL', { junction_field: 'articles_id' }),
  relation('articles_translations', 'articles_id', 'articles', 'SET NULL', {
    one_field: 'translations',
    junction_field: 'languages_code',
  }),
  relation('articles_translations', 'languages_code', 'languages', 'SET NULL', { junction_field: 'articles_id' }),
  relation('articles_blocks', 'articles_id', 'articles', 'SET NULL', { one_field: 'blocks', junction_field: 'item' }),
  {
    collection: 'articles_blocks',
    field: 'item',
    related_collection: null,
    meta: {
      one_allowed_collections: ['cities', 'people'],
      one_collection_field: 'collection',
      junction_field: 'articles_id',
    },
  },
  relation('comments', 'article', 'articles', 'SET NULL', { one_field: 'comments' }),
];

/** What an editor may do: anything to the content, but for comments that are not published. */
export const permissions = collections.flatMap(({ collection: name }) =>
  ['create', 'read', 'update', 'delete'].map((action) => ({
    collection: name,
    action,
    fields: ['*'],
    permissions: name === 'comments' && action === 'read' ? { status: { _eq: 'published' } } : {},
  })),
);
