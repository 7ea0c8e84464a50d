import { text } from 'payload/shared';

const title = () => ({
  name: 'title',
  type: 'text',
  required: true,
  // `required` alone accepts a title of spaces.
  validate: (value, options) => text(typeof value === 'string' ? value.trim() : value, options),
});

/** An editor may not read versions. A proofreader reads only what is published, and a robot reads nothing. */
export const ROLES = ['admin', 'editor', 'proofreader', 'robot'];

const unlessRobot = ({ req: { user } }) => !!user && user.role !== 'robot';

const articles = {
  slug: 'articles',
  versions: { drafts: true },
  trash: true,
  access: {
    read: ({ req }) => (req.user?.role === 'proofreader' ? { _status: { equals: 'published' } } : unlessRobot({ req })),
    readVersions: ({ req }) => req.user?.role === 'admin',
  },
  fields: [
    { name: 'title', type: 'text', required: true, localized: true },
    { name: 'slug', type: 'text' },
    { name: 'summary', type: 'textarea', localized: true },
    { name: 'cover', type: 'upload', relationTo: 'media' },
    { name: 'related', type: 'relationship', relationTo: 'articles', hasMany: true },
    {
      name: 'seo',
      type: 'group',
      fields: ['heading', 'blurb'].map((name) => ({ name, type: 'text', localized: true })),
    },
    {
      name: 'sections',
      type: 'array',
      fields: [
        { name: 'heading', type: 'text', localized: true },
        { name: 'link', type: 'relationship', relationTo: 'articles' },
        { name: 'sources', type: 'relationship', relationTo: ['articles', 'cities'], hasMany: true },
      ],
    },
    { name: 'steps', type: 'array', fields: [{ name: 'text', type: 'text', localized: true, required: true }] },
    {
      name: 'layout',
      type: 'blocks',
      localized: true,
      blocks: [{ slug: 'quote', fields: [{ name: 'text', type: 'text' }] }],
    },
  ],
};

/** With no `access` of their own, collections are open to any signed-in user and to nobody else. */
export const collections = [
  { slug: 'users', auth: { useAPIKey: true }, fields: [{ name: 'role', type: 'select', options: ROLES }] },
  articles,
  { slug: 'media', upload: { staticDir: process.env.MEDIA_FOLDER }, fields: [{ name: 'alt', type: 'text' }] },
  {
    slug: 'cities',
    admin: { useAsTitle: 'name' },
    fields: [
      { name: 'name', type: 'text', required: true },
      { name: 'country', type: 'text', required: true },
    ],
  },
  {
    slug: 'people',
    admin: { useAsTitle: 'name' },
    access: { read: unlessRobot },
    fields: [{ name: 'name', type: 'text', required: true }],
  },
  {
    slug: 'events',
    admin: { useAsTitle: 'title' },
    fields: [
      title(),
      { name: 'status', type: 'select', options: ['draft', 'live', 'archived'], defaultValue: 'draft' },
      { name: 'seats', type: 'number', min: 0, defaultValue: 0 },
      { name: 'starts', type: 'date', admin: { date: { pickerAppearance: 'dayOnly' } } },
      { name: 'featured', type: 'checkbox', defaultValue: true },
      { name: 'note', type: 'textarea' },
      { name: 'site', type: 'number', defaultValue: 1 },
      { name: 'city', type: 'relationship', relationTo: 'cities' },
      { name: 'speakers', type: 'relationship', relationTo: 'people', hasMany: true },
      { name: 'details', type: 'json' },
      {
        name: 'talks',
        type: 'array',
        fields: [title(), { name: 'minutes', type: 'number' }],
      },
      { name: 'photo', type: 'upload', relationTo: 'media' },
    ],
  },
];
