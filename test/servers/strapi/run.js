/** Runs the Strapi app in the working folder, and leaves a full-access API token in TOKEN_FILE. */
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { seed } from './seed.js';

// The app's own files require Strapi, so this must be the same CommonJS build.
const { createStrapi } = createRequire(import.meta.url)('@strapi/strapi');

const strapi = await createStrapi().load();
await seed(strapi);
const token = await strapi.service('admin::api-token').create({ name: 'Tests', type: 'full-access', lifespan: null });
writeFileSync(process.env.TOKEN_FILE, token.accessKey);
await strapi.listen();
