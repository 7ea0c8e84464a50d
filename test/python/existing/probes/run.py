"""Runs the tests on the seeded database, which each leaves as it was, and prints their outcomes as JSON."""

import json
import sys
import unittest


def main(*names):
    suite = unittest.defaultTestLoader.loadTestsFromNames([f"probes.{name}" for name in names])
    outcomes = dict.fromkeys(test.id() for test in tests_in(suite))
    result = unittest.TextTestRunner(stream=sys.stderr).run(suite)
    print(json.dumps(outcomes | {test.id(): trace for test, trace in result.errors + result.failures}))


def tests_in(suite):
    for test in suite:
        yield from tests_in(test) if isinstance(test, unittest.TestSuite) else [test]
