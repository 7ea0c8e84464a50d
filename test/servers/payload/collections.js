import { text } from 'payload/shared';

const title = () => ({
  name: 'title',
  type: 'text',
  required: true,
  // `required` alone accepts a title of spaces.
  validate: (value, options) => text(typeof value === 'string' ? value.trim() : value, options),
});

/** With no `access` of their own, collections are open to any signed-in user and to nobody else. */
export const collections = [
  { slug: 'users', auth: { useAPIKey: true }, fields: [] },
  { slug: 'media', upload: { staticDir: process.env.MEDIA_FOLDER }, fields: [{ name: 'alt', type: 'text' }] },
  {
    slug: 'cities',
    admin: { useAsTitle: 'name' },
    fields: [
      { name: 'name', type: 'text', required: true },
      { name: 'country', type: 'text', required: true },
    ],
  },
  { slug: 'people', admin: { useAsTitle: 'name' }, fields: [{ name: 'name', type: 'text', required: true }] },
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
