import { http, HttpResponse, type HttpHandler } from 'msw';
import type { AdminContext } from 'pipit-admin/access';
import { Database } from './database.ts';
import { documentOf } from './openapi.ts';
import { notFound, Refusal } from './refusal.ts';
import { bodyOf } from './request-body.ts';
import type { Resource } from './resource.ts';
import { events } from './resources/events.ts';
import { features } from './resources/features.ts';
import { images } from './resources/images.ts';
import { locations } from './resources/locations.ts';
import { pages } from './resources/pages.ts';
import { memberships, people } from './resources/people.ts';
import { cities, countries, regions } from './resources/places.ts';
import { history, pageTypes } from './resources/reports.ts';
import { Invalid } from './serializer.ts';
import { contextFor, SITES } from './sites.ts';
import { ViewSet } from './viewset.ts';

const RESOURCES = new Map<string, Resource>(
  Object.entries({
    countries,
    regions,
    cities,
    people,
    memberships,
    locations,
    events,
    pages,
    images,
    'page-types': pageTypes,
    history,
    features,
  }),
);

function siteIn({ searchParams }: URL): number | undefined {
  const site = SITES.find(({ id }) => String(id) === searchParams.get('site'));
  if (!site && searchParams.has('site')) throw new Refusal(400, { site: ['Select a valid choice.'] });
  return site?.id;
}

/** A multi-site API in the manner of Django REST Framework, as msw handlers under `api/`. */
export class Backend {
  /** The id of the person who is signed in. It stands for a session cookie. */
  person = 1;
  readonly database: Database;
  readonly handlers: HttpHandler[] = [
    http.all<{ name: string; id?: string }>('*/api/:name/:id?', async ({ request, params }) => {
      try {
        return await this.#answer(request, params.name, params.id);
      } catch (error) {
        if (error instanceof Invalid) return HttpResponse.json(error.errors, { status: 400 });
        if (error instanceof Refusal) return HttpResponse.json(error.body, { status: error.status });
        throw error;
      }
    }),
  ];

  constructor(storage?: Storage) {
    this.database = new Database(storage);
  }

  /** The signed-in person's context on a site, which `api/context/` replies with. */
  contextOn(site?: number): AdminContext {
    return contextFor(this.database.tables, this.person, site);
  }

  async #answer(request: Request, name: string, id?: string): Promise<Response> {
    const url = new URL(request.url);
    const site = siteIn(url);
    const context = this.contextOn(site);
    if (name === 'context') return HttpResponse.json(context);
    if (name === 'schema') return HttpResponse.json(documentOf(RESOURCES));
    const resource = RESOURCES.get(name);
    if (!resource) throw notFound();
    const view = new ViewSet(resource, { tables: this.database.tables, context, person: this.person, site });
    const { method } = request;
    if (method === 'GET') return HttpResponse.json(id === undefined ? view.list(url) : view.retrieve(id));
    if (method === 'OPTIONS') return HttpResponse.json(view.options(id));

    let reply: Response;
    if (method === 'POST' && id === undefined)
      reply = HttpResponse.json(view.create(await bodyOf(request)), { status: 201 });
    else if (method === 'PATCH' && id !== undefined) reply = HttpResponse.json(view.update(id, await bodyOf(request)));
    else if (method === 'DELETE' && id !== undefined) {
      view.destroy(id);
      reply = new HttpResponse(null, { status: 204 });
    } else throw new Refusal(405, `Method "${method}" not allowed.`);
    this.database.commit();
    return reply;
  }
}
