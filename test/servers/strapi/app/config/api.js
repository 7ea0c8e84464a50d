// The limits that create-strapi-app writes.
module.exports = { rest: { defaultLimit: 25, maxLimit: 100, withCount: true } };
