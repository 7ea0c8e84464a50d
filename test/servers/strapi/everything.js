/** Publishing makes a row and its components anew, so these say nothing of the content. */
const BOOKKEEPING = ['id', 'createdAt', 'updatedAt', 'publishedAt', 'createdBy', 'updatedBy', 'localizations'];

const nameOf = ({ documentId, locale, publishedAt }) =>
  [documentId, locale, publishedAt ? 'published' : 'draft'].filter(Boolean).join(' ');

function contentOf(row) {
  if (Array.isArray(row)) return row.map(contentOf);
  if (!row || typeof row !== 'object') return row;
  const valueOf = (value) => (value?.documentId ? nameOf(value) : contentOf(value));
  const fields = Object.entries(row).filter(([name]) => !BOOKKEEPING.includes(name));
  return Object.fromEntries(
    fields.map(([name, value]) => [name, Array.isArray(value) ? value.map(valueOf) : valueOf(value)]),
  );
}

/** Every row of every type, past the document service: `{ article: { '<documentId> fr draft': { title, … } } }`. */
export async function everything(strapi) {
  function populate(uid) {
    const inside = ({ type, component, components }) => {
      if (type === 'component') return { populate: populate(component) };
      if (type !== 'dynamiczone') return true;
      return { on: Object.fromEntries(components.map((one) => [one, { populate: populate(one) }])) };
    };
    const linked = Object.entries(strapi.getModel(uid).attributes).filter(
      ([name, { type }]) => /relation|media|component|dynamiczone/.test(type) && !BOOKKEEPING.includes(name),
    );
    return Object.fromEntries(linked.map(([name, attribute]) => [name, inside(attribute)]));
  }

  const types = {};
  for (const uid of Object.keys(strapi.contentTypes).filter((name) => /^api::|upload\.file/.test(name))) {
    const rows = await strapi.db.query(uid).findMany({ populate: uid.startsWith('api::') ? populate(uid) : {} });
    types[uid.split('.')[1]] = Object.fromEntries(rows.map((row) => [nameOf(row), contentOf(row)]));
  }
  return types;
}
