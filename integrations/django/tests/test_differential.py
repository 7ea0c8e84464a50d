"""Runs one ordinary project with and without Pipit, and compares what its users meet."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path
from unittest import TestCase

CHOOSERS = ["answer_set-0-plain", "many", "named", "plain", "product"]
#: Its widget was named in place of an autocomplete, so it takes only what the user may list.
UNVOUCHED = "named_autocomplete"


def start(pipit):
    env = {**os.environ, "DJANGO_SETTINGS_MODULE": "ordinary.settings", "PIPIT": pipit}
    command = [sys.executable, "-m", "ordinary.observe"]
    return subprocess.Popen(command, cwd=Path(__file__).parent, env=env, stdout=subprocess.PIPE, stderr=subprocess.PIPE)


def outcome(process):
    output, errors = process.communicate()
    assert process.returncode == 0, errors.decode()
    return json.loads(output)


class DifferentialTest(TestCase):
    maxDiff = None

    @classmethod
    def setUpClass(cls):
        without, cls.pipit = map(outcome, [start(""), start("1")])
        cls.pairs = [(name, seen, cls.pipit["users"][name]) for name, seen in without["users"].items()]

    def test_whole_relations_get_a_chooser_and_the_rest_keep_their_widget(self):
        for user, before, after in self.pairs:
            self.assertEqual(before["choosers"], [])
            own = {"superuser": ["by_user"], "editor": [UNVOUCHED]}.get(user, [])
            self.assertEqual(after["choosers"], sorted(CHOOSERS + own), user)

    def test_each_field_offers_the_same_rows_with_the_same_titles_in_the_same_order(self):
        for user, before, after in self.pairs:
            self.assertEqual([title for _, title in before["offered"]["plain"]], ["Paris", "Lyon", "Bonn", "Berlin"])
            self.assertEqual(len(before["offered"]["in_view"]), 3)
            # The model has no order of its own, so that of the select is the database's.
            for seen in [before, after]:
                seen["offered"]["product"].sort()
            self.assertEqual(after["offered"], before["offered"], user)

    def test_each_field_takes_the_same_ids(self):
        for user, before, after in self.pairs:
            self.assertEqual(before["refused"]["3"], ["product"])
            self.assertIn("in_init", before["refused"]["4"])
            for key, names in before["refused"].items():
                also = [UNVOUCHED] if user == "editor" and key != "1" else []
                self.assertEqual(after["refused"][key], sorted({*names, *also}), (user, key))

    def test_an_untouched_save_stores_the_same(self):
        for user, before, after in self.pairs:
            errors, values = before["untouched"]["1"]
            self.assertEqual((errors, values["plain"], values["many"]), ([], 1, [1, 2]))
            self.assertEqual(after["untouched"], before["untouched"], user)

    def test_the_bare_endpoint_needs_the_permission_to_view(self):
        self.assertEqual(
            {user: after["bare"] for user, _, after in self.pairs}, {"editor": 403, "viewer": 200, "superuser": 200}
        )

    def test_the_report_gives_each_widget_and_its_reason(self):
        rows = {
            cells[0]: cells[3:] for cells in (re.split(r"\s{2,}", line) for line in self.pipit["report"].splitlines())
        }
        for relation, widget in [
            ("Survey.plain", "Chooser"),
            ("Survey.many", "MultipleChooser"),
            ("Stop.origin", "Chooser"),
        ]:
            self.assertEqual(rows[f"ordinary.{relation}"], [f"pipit.{widget}"])
        for relation, reason in {
            "Survey.in_init": "narrows",
            "Survey.in_get_form": "narrows",
            "Survey.named_narrowed": "narrows",
            "Answer.in_formset": "narrows",
            "Survey.in_formfield": "gives it a queryset",
            "Survey.limited": "limit_choices_to",
            "Survey.by_code": "to_field",
            "Survey.worded": "words the choices",
            "Survey.listed": "lists the choices",
            "Survey.wider": "default manager",
            "Survey.declared": "names a widget or a field",
            "Survey.own_widget": "StarredSelect",
            "Survey.raw": "raw_id_fields",
        }.items():
            widget, said = rows[f"ordinary.{relation}"]
            self.assertNotIn("pipit", widget)
            self.assertIn(reason, said)
