"""Runs the tests, and prints each one's outcome as JSON for the runner that counts all suites."""

import json
import unittest

from django.test.runner import DiscoverRunner


class Result(unittest.TextTestResult):
    def startTest(self, test):
        super().startTest(test)
        self.started = [*getattr(self, "started", []), test]


class Runner(DiscoverRunner):
    def get_resultclass(self):
        return Result

    def suite_result(self, suite, result, **kwargs):
        outcomes = {test.id(): None for test in getattr(result, "started", [])}
        print(json.dumps(outcomes | {test.id(): trace for test, trace in result.errors + result.failures}))
        return 0
