import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { until } from 'lit/directives/until.js';
import { slugify } from 'pipit-admin/slugify';
import { apiOf } from './support/api-table.ts';
import { attributes } from './support/attributes.ts';
import { BROKEN, signedInAs, STALLED } from './support/backend.ts';
import { field, form } from './support/markup.ts';

const TITLES: Record<string, string> = {
  de: 'Größe über alles',
  da: 'Blåbærgrød på Ærø',
  tr: 'Işık ve gölge',
  vi: 'Đường đến Huế',
  uk: 'Проєкт Юрія: згода',
  bg: 'България и София',
  ru: 'Ёлки на Енисее',
  sr: 'Ђурђевдан у Чачку',
  el: 'Ευχαριστώ, Αθήνα',
  hy: 'Երևանի օրեր',
  ka: 'თბილისის ქუჩები',
  ko: '신라의 달밤',
  ja: '東京の天気予報',
  zh: '重庆银行',
  'zh-Hant': '音樂會',
  fr: 'Test d’image & C++ 1.5',
  hi: 'नमस्ते दुनिया',
  ar: 'سلام عليكم',
  he: 'שלום עולם',
};

/** A dictionary of three words, which answers after a moment as a server would. */
const READINGS: Record<string, string> = { 東京: 'とうきょう', 天気: 'てんき', 予報: 'よほう' };
async function sampleRomanize(title: string): Promise<string> {
  await new Promise((answer) => setTimeout(answer, 300));
  return title.replace(new RegExp(Object.keys(READINGS).join('|'), 'g'), (word) => ` ${READINGS[word]} `);
}

/** Draws a title and the slug that follows it. `title` is the story's own arg; the rest are the element's. */
const fields = ({ title, ...args }: Args, id: string, slug?: TemplateResult): TemplateResult[] => [
  field(`${id}-title`, 'Title', html`<input id="${id}-title" name="title" dir="auto" value=${title} />`),
  field(`${id}-slug`, 'Slug', slug ?? html`<pipit-slug id="${id}-slug" ${attributes(args)}></pipit-slug>`),
];

const api = apiOf('pipit-slug');

export default {
  ...api,
  title: 'Slug',
  argTypes: {
    title: {
      control: 'text',
      description: 'The text of the field that the slug follows.',
      table: { category: 'story' },
    },
    ...api.argTypes,
  },
  args: {
    title: 'Dark matter: an evening at the observatory',
    name: 'slug',
    from: { name: 'title' },
    value: 'dark-matter-an-evening-at-the-observatory',
  },
  render: (args, { id }) => form(fields(args, id)),
} satisfies Meta;

/** The slug follows the title as you type, until you edit it by hand. */
export const Basic: StoryObj = { args: { title: '', value: undefined, prefix: 'physics.example.edu/events/' } };

/** Makes the slug afresh after every drawing, as the controls may have changed its rules. */
const regenerated = ({ dictionary, ...args }: Args, id: string, root: HTMLElement): TemplateResult[] => {
  requestAnimationFrame(() => {
    const slug = root.querySelector('pipit-slug');
    if (slug) slug.romanize = dictionary ? sampleRomanize : undefined;
    slug?.regenerate();
  });
  return fields(args, id);
};

/** Change the title, the locale, the style and the formatters in the controls. The table puts a title in each language through the same settings. */
export const Playground: StoryObj = {
  args: {
    title: 'The Größe of Київ & Αθήνα',
    value: undefined,
    locale: 'de',
    formatters: [['&', ' and '], '(?i)\\bthe\\b'],
    'allow-unicode': false,
    'keep-marks': false,
    'slug-style': undefined,
    dictionary: false,
  },
  argTypes: {
    locale: { control: 'select', options: ['en', ...Object.keys(TITLES), 'false'] },
    'slug-style': { control: 'select', options: [undefined, 'readable'] },
    dictionary: {
      description: 'Sets `romanize` to a sample dictionary of three Japanese words.',
      table: { category: 'story' },
    },
  },
  parameters: {
    controls: {
      include: [
        'title',
        'locale',
        'formatters',
        'allow-unicode',
        'keep-marks',
        'slug-style',
        'dictionary',
        'maxlength',
      ],
    },
  },
  render(args, { id, canvasElement }) {
    const options = {
      formatters: args.formatters,
      allowUnicode: args['allow-unicode'],
      keepMarks: args['keep-marks'],
      maxLength: args.maxlength,
      style: args['slug-style'],
      romanize: args.dictionary ? sampleRomanize : undefined,
    };
    const row = ([locale, title]: [string, string]): TemplateResult => {
      const slug = slugify(title, { ...options, locale }).catch((error: Error) => error.message);
      return html`<tr><td>${locale}</td><td><bdi lang=${locale}>${title}</bdi></td><td><code dir="auto">${until(
        slug.then((text) => text || '(none)'),
        'Loading…',
      )}</code></td></tr>`;
    };
    return form(
      regenerated(args, id, canvasElement),
      html`<table>
        <thead><tr><th>Locale</th><th>Title</th><th>Slug</th></tr></thead>
        <tbody>${Object.entries(TITLES).map(row)}</tbody>
      </table>`,
    );
  },
};

export const Unicode: StoryObj = {
  args: { title: TITLES.uk, value: undefined, locale: 'uk', 'allow-unicode': true },
  render: (args, { id, canvasElement }) => form(regenerated(args, id, canvasElement)),
};

export const Readable: StoryObj = {
  ...Unicode,
  args: { title: TITLES.fr, value: undefined, locale: 'fr', 'slug-style': 'readable' },
};

/** Without `romanize`, kanji give no slug, and the field asks for one. */
export const Japanese: StoryObj = {
  ...Unicode,
  args: { title: TITLES.ja, value: undefined, locale: 'ja', dictionary: true },
};

/** Physics has an event with this slug, so a free one is offered. On the other sites it is not taken. */
export const Taken: StoryObj = {
  args: { title: 'Dark matter for beginners', value: 'dark-matter-for-beginners', src: 'api/events/' },
};

/** The address is in use, so a new title leaves it alone. */
export const Published: StoryObj = { args: { published: true, prefix: 'physics.example.edu/events/' } };

/** The page's own input stays the control that is submitted. */
export const Wrapping: StoryObj = {
  args: { title: '', name: undefined, value: undefined },
  render: ({ title, ...args }, { id }) =>
    form(
      fields(
        { title },
        id,
        html`<pipit-slug ${attributes(args)}><input id="${id}-slug" name="slug" maxlength="50" /></pipit-slug>`,
      ),
    ),
};

/** The uniqueness check has not been answered. The field stays usable, and nothing blocks saving. */
export const Loading: StoryObj = { tags: ['loading'], args: { src: STALLED } };

/** A title with no letters or digits gives no slug. */
export const Empty: StoryObj = { ...Unicode, args: { title: '★ ?! ★', value: undefined } };

export const Failed: StoryObj = { name: 'Error', args: { src: BROKEN } };

export const BadFormatter: StoryObj = { ...Unicode, args: { value: undefined, formatters: ['(\\w'] } };

export const Denied: StoryObj = {
  ...signedInAs('editor'),
  tags: ['!autodocs'],
  render(args, { id }) {
    const [title, slug] = fields(args, id);
    return form(title, html`<pipit-panel permission="campus.publish_event" denied="readonly">${slug}</pipit-panel>`);
  },
};

/** Only the title is styled. The slug and the chooser take their look from it. */
export const PageLook: StoryObj = {
  render: (_, { id }) =>
    form(
      field(
        `${id}-title`,
        'Title',
        html`<input id="${id}-title" name="title" value="Spring fair"
          style="height: 3em; border: 2px solid #8a86b8; border-radius: 14px; background: #8a86b822; font-family: serif" />`,
      ),
      field(
        `${id}-slug`,
        'Slug',
        html`<pipit-slug id="${id}-slug" name="slug" from='{"name": "title"}' value="spring-fair"></pipit-slug>`,
      ),
      field(
        `${id}-city`,
        'City',
        html`<pipit-chooser id="${id}-city" name="city" src="api/cities/" value="2996944"></pipit-chooser>`,
      ),
    ),
};
