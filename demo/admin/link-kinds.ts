import type { ChooserKind } from 'pipit-admin';

/** What an event may link to. */
export const LINK_KINDS: ChooserKind[] = [
  { name: 'page', src: 'api/pages/', tree: 'parent' },
  { name: 'picture', src: 'api/images/', layout: 'grid', imageField: 'file', upload: 'file', accept: 'image/*' },
  { name: 'location', src: 'api/locations/', columns: ['name', { field: 'capacity', type: 'number' }] },
  { name: 'url', type: 'url' },
  { name: 'email', type: 'email' },
];
