/** Runs the package's own Python tests on the installed wheel, with Django and nothing else. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { installWheel } from './support/installed-wheel.js';

/** Each test's name, with its traceback if it failed. They run from a copy, where the package's source is not at hand. */
function outcomesOn(python) {
  const cwd = mkdtempSync(join(tmpdir(), 'pipit-tests-'));
  cpSync('integrations/django/tests', join(cwd, 'tests'), { recursive: true });
  const command = '-m django test --settings tests.settings --testrunner tests.report.Runner --verbosity 0';
  const { stdout, stderr } = spawnSync(python, command.split(' '), { cwd, encoding: 'utf8' });
  rmSync(cwd, { recursive: true });
  assert.match(stdout, /^\{"/m, stderr);
  return Object.entries(JSON.parse(/^\{".*/m.exec(stdout)[0]));
}

for (const version of ['4.2', '5.2']) {
  describe(`The wheel on Django ${version}`, () => {
    for (const [name, traceback] of outcomesOn(installWheel(`django-${version}`))) {
      it(name.replace(/^tests\.|\w+Test\.test_/g, ''), () => assert.equal(traceback, null, traceback));
    }
  });
}
