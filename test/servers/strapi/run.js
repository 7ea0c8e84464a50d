/** Runs the Strapi app in the working folder, and leaves its API tokens in TOKEN_FILE. */
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { everything } from './everything.js';
import { seed } from './seed.js';

// The app's own files require Strapi, so this must be the same CommonJS build.
const { createStrapi } = createRequire(import.meta.url)('@strapi/strapi');

const strapi = await createStrapi().load();
await strapi.plugin('i18n').service('locales').create({ code: 'fr', name: 'French' });
await seed(strapi);

const allowing = (...actions) => ({
  type: 'custom',
  permissions: ['article', 'author', 'city'].flatMap((type) =>
    actions.map((action) => `api::${type}.${type}.${action}`),
  ),
});
const editor = allowing('find', 'findOne', 'create', 'update', 'delete');
const rights = {
  admin: { type: 'full-access' },
  editor,
  proofreader: editor,
  intern: editor,
  robot: allowing('update'),
};
const tokens = {};
for (const [name, right] of Object.entries(rights)) {
  tokens[name] = (await strapi.service('admin::api-token').create({ name, lifespan: null, ...right })).accessKey;
}
writeFileSync(process.env.TOKEN_FILE, JSON.stringify(tokens));

strapi.server.use(async (context, next) => {
  if (context.path === '/everything') return (context.body = await everything(strapi));
  // Strapi has no permission for drafts, so projects keep them from a token by a rule of their own.
  const asksForDraft = (name) =>
    context.query.status === 'draft' && context.get('authorization').endsWith(tokens[name]);
  if (asksForDraft('proofreader')) return context.forbidden();
  if (asksForDraft('intern')) context.query = { ...context.query, status: 'published' };
  return next();
});
await strapi.listen();
