import { cities, events, people } from '../dataset.js';

export async function seed(strapi) {
  /** Resolves to the new documentIds, by the dataset's ids. */
  async function create(type, rows) {
    const documentIds = {};
    for (const { id, ...data } of rows) {
      documentIds[id] = (await strapi.documents(`api::${type}.${type}`).create({ data })).documentId;
    }
    return documentIds;
  }

  await strapi.db.transaction(async () => {
    const cityIds = await create('city', cities);
    const personIds = await create('person', people);
    await create(
      'event',
      events.map(({ status, ...event }) => ({
        ...event,
        state: status,
        city: cityIds[event.city],
        speakers: event.speakers.map((id) => personIds[id]),
      })),
    );
  });
}
