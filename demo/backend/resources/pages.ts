import { STATUSES } from '../../choices.ts';
import { LOCK_PAGE, may } from '../../rules.ts';
import type { Page } from '../records.ts';
import { Refusal } from '../refusal.ts';
import { nameOf, onSite, type Resource } from '../resource.ts';
import { boolean, choice, reference, required } from '../serializer.ts';

const parentPath = ({ path }: Page): string => path.replace(/[^/]+\/$/, '');

const branchOf = (all: Page[], top: Page): Page[] =>
  all.filter(({ site, path }) => site === top.site && path.startsWith(top.path));

function move(all: Page[], page: Page, parent?: Page): void {
  const branch = branchOf(all, page);
  const [from, to] = [parentPath(page), parent?.path ?? '/'];
  const moved = (path: string): string => to + path.slice(from.length);
  if (parent && branch.includes(parent)) throw new Refusal(400, { parent: ['A page cannot be under itself.'] });
  if (from !== to && all.some(({ site, path }) => site === page.site && path === moved(page.path)))
    throw new Refusal(400, { parent: ['A page there has the same slug.'] });
  for (const one of branch) one.path = moved(one.path);
}

export const pages: Resource = {
  name: 'Page',
  rules: { view: may('view', 'page'), change: may('change', 'page'), delete: may('delete', 'page') },
  search: ['title', 'path'],
  ordering: 'path',
  fields: {
    status: required(choice(STATUSES)),
    locked: boolean,
    parent: reference((scope) => onSite(scope.tables.pages, scope)),
  },
  writeRules: { status: may('publish', 'page'), locked: LOCK_PAGE },
  rows: (scope) =>
    onSite(scope.tables.pages, scope).map((page, _, all) => ({
      ...page,
      parent: all.find(({ site, path }) => site === page.site && path === parentPath(page))?.id ?? null,
      child_count: all.filter((one) => one.site === page.site && parentPath(one) === page.path).length,
      locked: page.locked_by !== null,
      owner_name: nameOf(scope.tables.people, page.owner),
      editor_name: nameOf(scope.tables.people, page.editor),
      locked_by_name: nameOf(scope.tables.people, page.locked_by),
    })),
  save({ tables, person }, { status, locked, parent }, id) {
    const page = tables.pages.find((one) => one.id === id)!;
    const now = new Date().toISOString();
    if (status && page.locked_by !== null && page.locked_by !== person)
      throw new Refusal(409, `${nameOf(tables.people, page.locked_by)} has locked this page.`);
    if (parent !== undefined)
      move(
        tables.pages,
        page,
        tables.pages.find((one) => one.id === parent),
      );
    if (status) Object.assign(page, { status, editor: person, updated: now });
    if (locked !== undefined)
      Object.assign(page, { locked_by: locked ? person : null, locked_at: locked ? now : null });
    return id;
  },
  remove({ tables }, id) {
    const gone = branchOf(
      tables.pages,
      tables.pages.find((one) => one.id === id)!,
    );
    tables.pages = tables.pages.filter((one) => !gone.includes(one));
  },
};
