/** Runs the package's own Python tests on the installed wheel, with Django and nothing else, and with DRF on PostgreSQL. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { installWheel } from './support/installed-wheel.js';
import { withPostgreSQL } from './support/postgresql.js';

/** Each test's name, with its traceback if it failed. They run from a copy, where the package's source is not at hand. */
function outcomesOn(python, { env, args = [] } = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'pipit-tests-'));
  cpSync('integrations/django/tests', join(cwd, 'tests'), { recursive: true });
  const command = '-m django test --settings tests.settings --testrunner tests.report.Runner --verbosity 0';
  const { stdout, stderr } = spawnSync(python, [...command.split(' '), ...args], {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  rmSync(cwd, { recursive: true });
  assert.match(stdout, /^\{"/m, stderr);
  return Object.entries(JSON.parse(/^\{".*/m.exec(stdout)[0]));
}

const RUNS = {
  'Django 4.2': () => outcomesOn(installWheel('django-4.2')),
  'Django 5.2': () => outcomesOn(installWheel('django-5.2')),
  'Django 5.2 with DRF and PostgreSQL': () =>
    withPostgreSQL((env) =>
      outcomesOn(installWheel('postgresql'), {
        env: { ...env, PIPIT_ON_POSTGRESQL: '1' },
        args: ['--exclude-tag=bare'],
      }),
    ),
};

for (const [setUp, run] of Object.entries(RUNS)) {
  describe(`The wheel on ${setUp}`, () => {
    for (const [name, traceback] of run()) {
      it(name.replace(/^tests\.|\w+Test\.test_/g, ''), () => assert.equal(traceback, null, traceback));
    }
  });
}
