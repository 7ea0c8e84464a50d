/** The rows that each library server starts with. */

export const library = {
  countries: Object.entries({ FR: 'France', DE: 'Germany', NO: 'Norway' }).map(([code, name]) => ({ code, name })),
  publishers: [
    { id: 1, name: 'Larkspur', country_id: 'FR', website: 'https://larkspur.example/' },
    { id: 2, name: 'Nordlys', country_id: 'NO', website: '' },
  ],
  authors: ['Ada', 'Emmy', 'Grace', 'Lise'].map((name, index) => ({
    id: index + 1,
    name,
    email: `${name.toLowerCase()}@example.org`,
    bio: 'Writes.',
    born: index ? `198${index}-05-01` : null,
    country_id: index % 2 ? 'DE' : null,
    password: 'first',
  })),
  books: Array.from({ length: 130 }, (_, index) => ({
    id: index + 1,
    title: `${['Algebra', 'Botany', 'Chemistry'][index % 3]} ${String(index + 1).padStart(3, '0')}`,
    isbn: `978-${index + 1}`,
    status: ['draft', 'in_review', 'live', 'live'][index % 4],
    binding: index % 2 ? 'hb' : '',
    price: '12.50',
    pages: 100 + ((index * 37) % 131),
    published: new Date(Date.UTC(2025, 0, 1 + index)).toISOString().slice(0, 10),
    in_print: index % 5 > 0,
    summary: 'A summary',
    size: { width: 12, height: 19 },
    publisher_id: (index % 2) + 1,
    editor_id: 4,
    authors: [1, 2],
    chapters: [{ title: 'Opening', pages: 10 }],
  })),
};
