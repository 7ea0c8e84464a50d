import type { Preview } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'pipit-admin';
import { ACCOUNTS } from '../demo/backend/sample/people.ts';
import { SITES } from '../demo/backend/sites.ts';
import { contextOf, startBackend } from '../stories/support/backend.ts';
import './stage.css';

const LANGUAGES = 'en ar zh zh-Hant nl fr de he it ja ko pl pt ru es tr uk'.split(' ');
const RIGHT_TO_LEFT = ['ar', 'he'];

const languageNames = new Intl.DisplayNames('en', { type: 'language' });
const switcher = <const Icon>(
  description: string,
  icon: Icon,
  items: { value: string; title: string; right?: string }[],
) => ({
  description,
  toolbar: { icon, items, dynamicTitle: true },
});

/** Puts JSON attributes in single quotes, as one would write them. */
const withPlainJson = (code: string): string =>
  code.replace(/="([[{][^"']*)"/g, (_, json: string) => `='${json.replaceAll('&quot;', '"')}'`);

startBackend();

export default {
  tags: ['autodocs'],
  globalTypes: {
    user: switcher(
      'User',
      'user',
      ACCOUNTS.map(({ key, name, role }) => ({ value: key, title: name, right: role })),
    ),
    site: switcher(
      'Site',
      'home',
      SITES.map(({ name }) => ({ value: name, title: name })),
    ),
    locale: switcher(
      'Language and direction',
      'globe',
      LANGUAGES.map((tag) => ({
        value: tag,
        title: languageNames.of(tag)!,
        right: RIGHT_TO_LEFT.includes(tag) ? 'right to left' : undefined,
      })),
    ),
    theme: switcher('Colour scheme', 'mirror', [
      { value: 'light', title: 'Light' },
      { value: 'dark', title: 'Dark' },
    ]),
  },
  initialGlobals: { user: 'admin', site: 'Physics', locale: 'en', theme: 'light' },
  parameters: {
    layout: 'fullscreen',
    controls: { expanded: true },
    docs: { source: { excludeDecorators: true, transform: withPlainJson } },
    options: { storySort: { order: ['Chooser', 'Slug', 'Panel', 'Listing', 'Form', 'OpenAPI', 'Context'] } },
  },
  decorators: [
    (story, { globals, parameters, viewMode }) => {
      const context = contextOf(globals);
      return html`<div class="stage" data-view=${viewMode} data-theme=${globals.theme} lang=${globals.locale} dir=${RIGHT_TO_LEFT.includes(globals.locale) ? 'rtl' : 'ltr'}>
        ${parameters.ownContext ? story() : html`<pipit-context .context=${context}>${story()}</pipit-context>`}
      </div>`;
    },
  ],
} satisfies Preview;
