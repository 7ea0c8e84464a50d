// eslint-disable-next-line @typescript-eslint/no-require-imports -- Strapi apps are CommonJS.
const { factories } = require('@strapi/strapi');

module.exports = factories.createCoreRouter('api::author.author');
