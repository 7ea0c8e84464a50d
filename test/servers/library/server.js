/** One library of four related models, served with its OpenAPI document by drf-spectacular, Django Ninja and FastAPI. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTables, startPythonServer } from '../python.js';
import { library } from './dataset.js';

/** What the database holds, past the API. */
function stored(folder) {
  const tables = ['countries', 'publishers', 'authors', 'books', 'books_authors', 'chapters'];
  const [countries, publishers, authors, books, links, chapters] = readTables(folder, tables);
  const rowsOf = (book, rows) => rows.filter((row) => row.book_id === book.id);
  const whole = (book) => ({
    ...book,
    updated: undefined,
    price: Number(book.price),
    in_print: Boolean(book.in_print),
    size: JSON.parse(book.size),
    cover: book.cover ? readFileSync(join(folder, 'media', book.cover), 'base64') : null,
    authors: rowsOf(book, links)
      .map((row) => row.author_id)
      .sort(),
    chapters: rowsOf(book, chapters).map(({ title, pages }) => ({ title, pages })),
  });
  return { countries, publishers, authors, books: books.map(whole) };
}

/** `spectacular` is laid over SPECTACULAR_SETTINGS. */
export const startDjango = (spectacular = {}) =>
  startPythonServer({
    cwd: join(import.meta.dirname, 'django'),
    packages: ['Django', 'djangorestframework', 'drf-spectacular', 'django-ninja'],
    seed: ['manage.py', 'seed'],
    serve: (port) => ['manage.py', 'runserver', '--noreload', `127.0.0.1:${port}`],
    env: { SPECTACULAR: JSON.stringify(spectacular) },
    rows: library,
    stored,
  });

/** `own` is a folder to run in, with the module that has the app. */
export const startFastApi = (own = { folder: import.meta.dirname, module: 'app.main' }) =>
  startPythonServer({
    cwd: own.folder,
    env: { PYTHONPATH: join(import.meta.dirname, 'fastapi') },
    packages: ['FastAPI', 'fastapi-pagination'],
    seed: ['-m', 'app.seed'],
    serve: (port) => ['-m', 'uvicorn', `${own.module}:app`, '--host', '127.0.0.1', '--port', String(port)],
    rows: library,
    stored,
  });
