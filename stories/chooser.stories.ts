import type { Args, Meta, StoryContext, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { memorySource, openChooser } from 'pipit-admin';
import { apiOf } from './support/api-table.ts';
import { attributes } from './support/attributes.ts';
import { BROKEN, firstId, signedInAs, STALLED } from './support/backend.ts';
import { field, form } from './support/markup.ts';

const LYON = '2996944';
const POPULATION = { field: 'population', type: 'number' };
const CITY_COLUMNS = ['name', { field: 'country_name', label: 'Country' }, POPULATION];
const PEOPLE = {
  src: 'api/people/',
  order: 'name',
  columns: [{ field: 'portrait', label: 'Photo', type: 'image' }, 'name', 'position'],
};

const chooser = (label: string, args: Args, id: string): TemplateResult =>
  field(id, label, html`<pipit-chooser id=${id} ${attributes(args)}></pipit-chooser>`);

const labelled =
  (label: string) =>
  (args: Args, { id }: StoryContext) =>
    form(chooser(label, args, `${id}-field`));

const opened: StoryObj = { play: ({ canvasElement }) => canvasElement.querySelector('pipit-chooser')!.open() };

export default {
  ...apiOf('pipit-chooser'),
  title: 'Chooser',
  args: { name: 'city', src: 'api/cities/', columns: CITY_COLUMNS, order: '-population' },
  render: labelled('City'),
} satisfies Meta;

/** Cities are from GeoNames, under CC BY 4.0. People, events and locations are sample data. */
export const Basic: StoryObj = {};

/** The title is looked up from the id. */
export const WithValue: StoryObj = { args: { value: LYON, 'edit-url': '#city-{id}' } };

/** Each chooser lists only what fits the fields before it. A pick clears when they change, and returns if they change back. */
export const LinkedFields: StoryObj = {
  args: { value: LYON, 'linked-fields': { country: { name: 'country' }, region: { name: 'region', required: true } } },
  render: (args, { id }) =>
    form(
      field(
        `${id}-country`,
        'Country',
        html`<select id="${id}-country" name="country">
    <option value="FR">France</option>
    <option value="DE">Germany</option>
    <option value="IT">Italy</option>
  </select>`,
      ),
      chooser(
        'Region',
        { name: 'region', value: 'FR.84', src: 'api/regions/', 'linked-fields': { country: { name: 'country' } } },
        `${id}-region`,
      ),
      chooser('City', args, `${id}-city`),
    ),
};

/** Ticks survive paging and search. Picks are reordered with their buttons, by drag, or with the arrow keys on a handle. */
export const Multiple: StoryObj = {
  args: { name: 'cities', multiple: true, max: 5, values: [LYON, '2650225', '2907911'] },
  render: labelled('Cities'),
};

/** For a backend that does not store the order. */
export const Unordered: StoryObj = { ...Multiple, args: { ...Multiple.args, unordered: true } };

export const Typeahead: StoryObj = {
  args: { typeahead: true, value: LYON, 'description-field': '{region_name}, {country_name}' },
};

export const Tokens: StoryObj = { ...Multiple, args: { ...Multiple.args, typeahead: true } };

/** A title, a description and a picture, in the field, the suggestions and the rows. */
export const AsPeopleKnowThem: StoryObj = {
  args: {
    ...PEOPLE,
    columns: undefined,
    value: '3',
    'description-field': '{position} ({email})',
    'image-field': 'portrait',
  },
  render: labelled('Host'),
};

/** The pencil opens the pick in a form, for users who may change it. */
export const Editable: StoryObj = {
  args: { src: 'api/images/', columns: undefined, order: undefined, editable: true, 'image-field': 'file' },
  render: (args, context) => labelled('Picture')({ value: firstId('images', context.globals), ...args }, context),
};

/** It reopens at the pick's parent. A search covers the whole tree. Drafts are shown, but cannot be picked. */
export const Tree: StoryObj = {
  ...opened,
  tags: ['!autodocs'],
  args: { src: 'api/pages/', columns: 'title,status', order: undefined, tree: 'parent', pickable: { status: 'live' } },
  render: (args, context) => labelled('Page')({ value: firstId('pages', context.globals)! + 1, ...args }, context),
};

/** The Research section, and all below it, can be browsed but not picked. */
export const TreeNotUnder: StoryObj = {
  ...opened,
  tags: ['!autodocs'],
  args: { ...Tree.args, pickable: undefined },
  render: (args, context) =>
    labelled('New parent')({ 'not-under': firstId('pages', context.globals), ...args }, context),
};

/** Nothing outside the Research section is shown. */
export const TreeWithRoot: StoryObj = {
  args: Tree.args,
  render: (args, context) => labelled('Research page')({ root: firstId('pages', context.globals), ...args }, context),
};

/** Arrow keys move in two dimensions. Upload by the button, a drop or a paste. */
export const Grid: StoryObj = {
  ...opened,
  tags: ['!autodocs'],
  args: {
    src: 'api/images/',
    columns: undefined,
    order: undefined,
    multiple: true,
    layout: 'grid',
    'image-field': 'file',
    upload: 'file',
    accept: 'image/*',
  },
  render: labelled('Pictures'),
};

/** Each file waits until its credit has been given. */
export const UploadWithRequiredField: StoryObj = {
  args: { ...Grid.args, 'create-fields': [{ name: 'credit', required: true }] },
  render: labelled('Pictures'),
};

/** The modal opens on national capitals, and the editor can lift that. */
export const FilterWithDefault: StoryObj = {
  args: { filters: [{ field: 'capital', options: ['national', 'regional'], default: 'national' }] },
};

export const Filters: StoryObj = {
  args: {
    filters: [
      { field: 'country', src: 'api/countries/' },
      {
        field: 'capital',
        type: 'multi-choice',
        options: [
          { value: 'national', label: 'National' },
          { value: 'regional', label: 'Regional' },
        ],
      },
      { field: 'population', type: 'number-range' },
    ],
  },
};

/** Only the people of the toolbar's site are listed. */
export const Thumbnails: StoryObj = { args: { name: 'host', ...PEOPLE }, render: labelled('Host') };

/** The Create tab takes its fields from the OPTIONS reply, and shows only to a user who may add people. */
export const Creatable: StoryObj = { args: { name: 'host', ...PEOPLE, creatable: true }, render: labelled('Host') };

/** The page's own input stays the control that is submitted, so the form works without the script. */
export const Wrapping: StoryObj = {
  args: { name: undefined },
  render: (args, { id }) =>
    form(
      field(
        `${id}-field`,
        'City',
        html`<pipit-chooser ${attributes(args)}><input id="${id}-field" name="city" value=${LYON} /></pipit-chooser>`,
      ),
    ),
};

const RECORD_KINDS = [
  { name: 'page', src: 'api/pages/', tree: 'parent' },
  { name: 'picture', src: 'api/images/', layout: 'grid', imageField: 'file', upload: 'file', accept: 'image/*' },
  { name: 'city', src: 'api/cities/', columns: CITY_COLUMNS, order: '-population' },
];
const KINDS = [...RECORD_KINDS, { name: 'url', type: 'url' }, { name: 'email', type: 'email' }];

/** Each kind has a tab, with its own source and look. The value is the kind's name, a colon, and the id or the address. */
export const Kinds: StoryObj = {
  args: { name: 'link', src: undefined, columns: undefined, order: undefined, kinds: KINDS, value: `city:${LYON}` },
  render: labelled('Link'),
};

/** A value of an unknown kind is kept, and a stored script URL is only text. */
export const SeveralKinds: StoryObj = {
  args: {
    ...Kinds.args,
    multiple: true,
    value: undefined,
    values: [`city:${LYON}`, 'url:https://example.com/', 'video:7', 'url:javascript:void(0)'],
  },
  render: labelled('Links'),
};

/** It suggests records of every kind, and the text itself if that is an address. */
export const KindsTypeahead: StoryObj = { ...Kinds, args: { ...Kinds.args, typeahead: true } };

/** The kind is in a field of its own, as for a generic foreign key, and the chooser holds the bare id. */
export const KindField: StoryObj = {
  args: { ...Kinds.args, name: 'object_id', kinds: RECORD_KINDS, value: LYON, 'kind-field': { name: 'type' } },
  render: (args, { id }) =>
    form(html`<input type="hidden" name="type" value="city" />`, chooser('Subject', args, `${id}-field`)),
};

/** Select all ticks the matches on every page, up to `max` and at most 500. */
export const SelectAll: StoryObj = {
  ...opened,
  tags: ['!autodocs'],
  args: { name: 'cities', multiple: true, filter: { country: 'FR' } },
  render: labelled('Cities'),
};

const INSTRUMENTS = memorySource(
  ['Cello', 'Célesta', 'Flute', 'Harp', 'Oboe', 'Viola'].map((name, id) => ({ id, name })),
);

/** The `source` property takes any source, such as `memorySource(rows)`. */
export const OwnSource: StoryObj = {
  args: { name: 'instrument', src: undefined, columns: undefined, order: 'name' },
  render: (args, { id }) =>
    form(
      field(
        `${id}-field`,
        'Instrument',
        html`<pipit-chooser id="${id}-field" .source=${INSTRUMENTS} ${attributes(args)}></pipit-chooser>`,
      ),
    ),
};

/** `openChooser(options)` resolves to the picks, with no field on the page. */
export const FromAButton: StoryObj = {
  parameters: {
    docs: {
      source: { language: 'js', code: "const cities = await openChooser({ src: 'api/cities/', multiple: true });" },
    },
  },
  render({ src, columns, order }) {
    const insert = async ({ target }: Event): Promise<void> => {
      const cities = await openChooser<{ name: string }>({
        src,
        columns,
        order,
        multiple: true,
        near: target as Element,
      });
      (target as Element).nextElementSibling!.textContent = cities.map(({ name }) => name).join(', ');
    };
    return form(
      html`<button type="button" aria-haspopup="dialog" @click=${insert}>Insert cities…</button><output></output>`,
    );
  },
};

export const ReadOnly: StoryObj = { args: { value: LYON, readonly: true } };

export const Disabled: StoryObj = { args: { value: LYON, disabled: true } };

/** The saved record is gone. Its id is still submitted. */
export const Unavailable: StoryObj = { args: { value: '1' } };

export const Loading: StoryObj = { ...opened, tags: ['loading'], args: { src: STALLED, value: LYON } };

export const Empty: StoryObj = { ...opened, args: { filter: { country: 'AQ' } } };

export const Failed: StoryObj = { ...opened, name: 'Error', args: { src: BROKEN, value: LYON } };

export const Denied: StoryObj = {
  ...opened,
  ...signedInAs('guest'),
  tags: ['!autodocs'],
  args: { name: 'host', ...PEOPLE },
  render: labelled('Host'),
};

export const RightToLeft: StoryObj = { ...Multiple, ...opened, tags: ['!autodocs'], globals: { locale: 'ar' } };
