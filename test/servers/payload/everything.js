const withoutTime = (doc) => ({ ...doc, updatedAt: undefined });

/**
 * Every document in all its locales, straight from the database adapter: `{ articles: { 7: { title: { en, fr } } } }`.
 * The newest version of one that has drafts is under `'7 latest'`.
 */
export async function everything({ db, config }) {
  const collections = {};
  for (const { slug: collection, versions } of config.collections.filter(
    ({ slug }) => !/^(payload-|users)/.test(slug),
  )) {
    const all = { collection, limit: 0, pagination: false, locale: 'all' };
    const { docs } = await db.find(all);
    const latest = versions ? (await db.findVersions({ ...all, where: { latest: { equals: true } } })).docs : [];
    collections[collection] = Object.fromEntries([
      ...docs.map((doc) => [doc.id, withoutTime(doc)]),
      ...latest.map(({ parent, version }) => [`${parent} latest`, withoutTime(version)]),
    ]);
  }
  return collections;
}
