/** One suite for every backend. It runs on a real server with 250 rows, and compares with what the database holds. */
import { describe } from 'node:test';
import { describeBackend, useServer } from './backend.js';
import { testChecking } from './checking.js';
import { testInBrowser } from './in-browser.js';
import { testReading } from './reading.js';
import { testWriting } from './writing.js';

/**
 * Starts a server, and runs the suite on each of its `variants`. All are read before any is written to. The first is
 * also tried in a browser. `more` adds tests of the backend's own.
 */
export function testConformance(name, start, shared, variants, more) {
  describe(name, () => {
    const server = useServer(start);
    const backends = Object.entries(variants).map(([variant, own]) => [
      variant,
      describeBackend(server, { ...shared, ...own }),
    ]);
    for (const [variant, backend] of backends) {
      describe(`reading ${variant}`, () => {
        testReading(backend);
        testChecking(backend);
      });
    }
    const [[, first]] = backends;
    testInBrowser(first, first.savedBy && describeBackend(server, first.savedBy));
    for (const [variant, backend] of backends.filter(([, { readOnly }]) => !readOnly)) {
      describe(`writing ${variant}`, () => testWriting(backend));
    }
    if (more) describe('its own ways', () => more(first));
  });
}
