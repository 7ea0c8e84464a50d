/** The header with its switchers, and the menu. */
import { html, nothing, render, type TemplateResult } from 'lit';
import type { Rule } from 'pipit-admin';
import { ACCOUNTS } from '../backend/sample/people.ts';
import logo from '../pipit.svg';
import { linkTo } from './navigation.ts';
import { PAGES } from './pages/index.ts';
import { session } from './session.ts';

const MENU: Record<string, Record<string, string>> = {
  Content: { events: 'Events', locations: 'Locations', pages: 'Pages', 'from-schema': 'From the schema' },
  Reports: { 'locked-pages': 'Locked pages', 'page-types': 'Page types', history: 'Site history' },
  Settings: { users: 'Users' },
  'All sites': { features: 'Site features', 'all-events': 'All events' },
};

function renderSwitcher(
  key: 'person' | 'site',
  label: string,
  current: unknown,
  options: [unknown, string][],
): TemplateResult {
  const change = (event: Event): unknown => session.switchTo(key, (event.target as HTMLSelectElement).value);
  return html`<label class=${key}>
    <span>${label}</span>
    <select id=${key} @change=${change}>
      ${options.map(([id, text]) => html`<option value=${String(id)} ?selected=${id === current}>${text}</option>`)}
    </select>
  </label>`;
}

function renderHeader(): TemplateResult {
  const { sites = [], site, user } = session.context;
  return html`
    <a class="brand" href="./"><img src=${logo} alt="" />Sample University</a>
    ${renderSwitcher(
      'site',
      'Site',
      site,
      sites.map(({ id, name }) => [id, name!]),
    )}
    ${renderSwitcher(
      'person',
      'User',
      user?.id,
      ACCOUNTS.map(({ id, name, role }) => [id, `${name} (${role})`]),
    )}
    <button type="button" class="quiet" @click=${() => session.resetData()}>Reset data</button>
  `;
}

function renderMenu(current: string): TemplateResult {
  const ruleOf = (name: string): Rule => PAGES.get(name)!.rule;
  const link = (name: string, label: string, href = linkTo(name)): TemplateResult =>
    html`<a href=${href} aria-current=${name === current ? 'page' : nothing}>${label}</a>`;
  const section = ([heading, pages]: [string, Record<string, string>]): TemplateResult => html`
    <pipit-panel .rule=${{ any: Object.keys(pages).map(ruleOf) }}>
      <div class="section" role="group" aria-label=${heading}>
        <span aria-hidden="true">${heading}</span>
        ${Object.entries(pages).map(([name, label]) => html`<pipit-panel .rule=${ruleOf(name)}>${link(name, label)}</pipit-panel>`)}
      </div>
    </pipit-panel>
  `;
  return html`${link('request', 'Travel request', './')}${link('looks', 'Other people’s styles', 'looks.html')}${Object.entries(MENU).map(section)}`;
}

export function drawFrame(current: string): void {
  render(renderHeader(), document.querySelector('header')!);
  render(renderMenu(current), document.querySelector('nav')!);
  // On a narrow screen the menu is one row that scrolls.
  requestAnimationFrame(() =>
    document.querySelector('nav [aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
  );
}
