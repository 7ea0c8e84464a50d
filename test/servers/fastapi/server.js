/** FastAPI with SQLModel: bare arrays at the root, and fastapi-pagination's pages under `/paged`. */
import { startPythonServer } from '../python.js';

export { install } from '../python.js';

export const start = () =>
  startPythonServer({
    cwd: import.meta.dirname,
    packages: ['FastAPI', 'fastapi-pagination'],
    seed: ['-m', 'app.seed'],
    serve: (port) => ['-m', 'uvicorn', 'app.main:app', '--host', '127.0.0.1', '--port', String(port)],
  });
