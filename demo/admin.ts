/** Draws the page that `?page=` names, and follows links between pages without loading the document again. */
import { html, render } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { can, defineApi } from 'pipit-admin';
import { drawFrame } from './admin/frame.ts';
import { mayLeave, navigate } from './admin/navigation.ts';
import { renderHeading } from './admin/page.ts';
import { PAGES } from './admin/pages/index.ts';
import { session } from './admin/session.ts';

// Every relation column and chooser then looks its titles up in one request.
defineApi('api/', { bulkParam: 'id__in' });

const main = document.querySelector('main')!;

function draw(): void {
  const params = new URLSearchParams(location.search);
  const [name, id] = [params.get('page') ?? 'events', params.get('id') ?? undefined];
  const page = PAGES.get(name);
  const content = !page
    ? renderHeading('Page not found', 'Choose a page from the menu.')
    : can(session.context, page.rule)
      ? page.render(id)
      : renderHeading(
          'No access',
          `This page is not open to you on the ${session.site.name} site. Try another user or site.`,
        );
  drawFrame(page?.under ?? name);
  render(html`${keyed(`${name}/${id}`, content)}`, main);
  document.title = `${main.querySelector('h1')!.textContent} · Pipit demo`;
}

addEventListener('popstate', draw);
addEventListener('click', (event) => {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  const plain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  if (!plain || !link || link.target || link.origin + link.pathname !== location.origin + location.pathname) return;
  event.preventDefault();
  if (mayLeave()) navigate(link.href);
});

await session.start(draw);
