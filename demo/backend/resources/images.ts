import { may } from '../../rules.ts';
import { onSite, storedIn, type Resource } from '../resource.ts';
import { image, required, text } from '../serializer.ts';

export const images: Resource = {
  name: 'Image',
  rules: { view: may('view', 'image'), add: may('add', 'image'), change: may('change', 'image') },
  search: ['title'],
  ordering: '-id',
  fields: { title: required(text(80)), credit: text(80), file: required(image) },
  rows: (scope) => onSite(scope.tables.images, scope).map((one) => ({ ...one })),
  ...storedIn('images'),
};
