/** The rows that every test server starts with. A server may give them other ids; titles and names are unique. */

export const cities = [
  ...['Paris', 'Lyon', 'Nantes', 'Besançon'].map((name) => ({ name, country: 'FR' })),
  ...['Berlin', 'Bonn', 'Kiel', 'Köln'].map((name) => ({ name, country: 'DE' })),
].map((city, index) => ({ id: index + 1, ...city }));

export const people = ['Ada', 'Emmy', 'Grace', 'Lise'].map((name, index) => ({ id: index + 1, name }));

const SUBJECTS = ['Algebra', 'Botany', 'Chemistry', 'Drawing', 'Ecology', 'Fossils', 'Geometry'];
const STATUSES = ['draft', 'live', 'archived'];

/** `seats` and `starts` are unique, and in another order than the ids. `status` is for sorting with ties. */
export const events = Array.from({ length: 250 }, (_, index) => {
  const id = index + 1;
  return {
    id,
    title: `${SUBJECTS[(id * 3) % SUBJECTS.length]} ${String(id).padStart(3, '0')}`,
    status: STATUSES[id % STATUSES.length],
    seats: (id * 37) % 251,
    starts: new Date(Date.UTC(2025, 0, (id * 53) % 251)).toISOString().slice(0, 10),
    featured: id % 4 === 0,
    note: id % 5 ? 'A note' : null,
    site: id % 10 < 7 ? 1 : 2,
    city: (id % cities.length) + 1,
    speakers: [(id % 2) + 1, (id % 2) + 3],
    details: { room: id },
    talks: [{ title: 'Welcome', minutes: 10 }],
  };
});
