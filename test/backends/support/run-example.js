import { pathToFileURL } from 'node:url';

/** Runs a module's code against the build that the tests use. */
export function runExample(code) {
  const runnable = code.replaceAll(
    /pipit-admin\/data|\/static\/pipit\/data\.js/g,
    pathToFileURL('dist/browser/data.js'),
  );
  return import(`data:text/javascript,${encodeURIComponent(runnable)}`);
}
