import json
import re
from pathlib import Path
from unittest.mock import patch

from django.contrib.auth.models import User
from django.core import checks
from django.test import RequestFactory, SimpleTestCase, override_settings

from pipit.access import can, decide
from pipit.access.decision import decide_in
from pipit.restricted import RestrictedAdmin
from pipit.scoped import SiteScopedAdmin

from .admins import serving
from .library import Library
from .models import Book, Tag

BOOKS = "/admin/tests/book/"


class SharedCasesTest(SimpleTestCase):
    def test_each_is_decided_as_in_the_browser(self):
        shared = json.loads((Path(__file__).parent / "rule-cases.json").read_text())
        self.enterContext(patch("pipit.access.decision.logger"))
        for case in shared["cases"]:
            context = {**shared["context"], **case.get("context", {})}
            decision = decide_in(context, case["rule"], case.get("target"))
            self.assertEqual((decision.allowed, decision.cause), (not case["cause"], case["cause"]), case)


class RequestTest(Library):
    def request_of(self, user, path="/"):
        request = RequestFactory().get(path)
        request.user = User.objects.get(pk=user.pk)
        return request

    def test_a_rule_goes_by_the_current_site_and_for_a_record_by_its_own(self):
        rule, request = {"permission": "tests.set_price"}, self.request_of(self.chief)
        self.assertEqual([can(request, rule, one) for one in [None, self.book, self.secret]], [True, True, False])
        self.assertFalse(can(self.request_of(self.chief, f"/?site={self.theirs.pk}"), rule))
        decision = decide(self.request_of(self.librarian), {"stage": "edit"}, self.secret)
        self.assertEqual((bool(decision), decision.reason), (False, "This record belongs to another site."))

    def test_a_record_of_several_sites_goes_by_one_of_those(self):
        self.enterContext(patch.dict("pipit.ties.in_admin", {Tag: "sites"}))
        tag, rule = self.theirs.tag_set.create(name="Theirs"), {"permission": "tests.set_price"}
        self.assertFalse(can(self.request_of(self.chief), rule, tag))
        tag.sites.add(self.ours)
        self.assertTrue(can(self.request_of(self.chief), rule, tag))

    def test_a_record_has_its_stage_its_owner_and_the_roles_above_it(self):
        request = self.request_of(self.librarian)
        self.assertEqual([can(request, {"stage": "create"}, one) for one in [Book(), self.book]], [True, False])
        self.assertFalse(can(request, {"action": "edit"}, self.book))
        self.book.owner = self.librarian
        self.assertTrue(can(request, {"action": "edit"}, self.book))
        for parent, allowed in [(Book(pk=50, site=self.ours), True), (self.secret, False)]:
            parent.members, parent.grants = {self.librarian.pk: "printer"}, {"printer": ["print"]}
            self.book.parent = parent
            self.assertEqual(can(request, {"action": "print"}, self.book), allowed)

    def test_the_page_gets_the_same_context(self):
        self.client.force_login(self.editor)
        page = self.client.get("/admin/tests/event/add/").content.decode()
        context = json.loads(re.search(r'id="pipit-page-context"[^>]*>(.*?)</script>', page)[1])
        self.assertEqual(context["user"]["sites"], {str(self.ours.pk): ["Admins"]})
        self.assertEqual(context["sites"][0]["features"], {"prices": True})

    @override_settings(PIPIT_CONTEXT="tests.library.no_such_function")
    def test_check_names_a_wrong_setting(self):
        self.assertIn("pipit.E007", [message.id for message in checks.run_checks()])


class RestrictedByRuleTest(Library):
    def restrict(self, rule):
        options = {
            "fieldsets": [(None, {"fields": ["name", "slug"]}), ("Money", {"fields": ["price"]})],
            "restricted_fieldsets": {"Money": rule},
            "list_display": ["name", "price"],
            "list_editable": ["price"],
        }
        self.client.force_login(self.chief)
        return self.enterContext(serving(Book, type("Admin", (RestrictedAdmin, SiteScopedAdmin), options)))

    def price_after(self, book, **values):
        reply = self.client.post(f"{BOOKS}{book.pk}/change/", {"name": "Renamed", "slug": book.slug, **values})
        return reply.status_code == 302, Book.objects.get(pk=book.pk).price

    def test_a_sites_feature_flag_removes_the_field(self):
        self.restrict({"feature": "prices"})
        self.assertContains(self.client.get(f"{BOOKS}{self.book.pk}/change/"), 'name="price"')
        page = self.client.get(f"{BOOKS}{self.secret.pk}/change/")
        for text in ['name="price"', "Money"]:
            self.assertNotContains(page, text)
        self.assertEqual(self.price_after(self.book, price=9), (True, 9))
        self.assertEqual(
            [self.price_after(self.secret), self.price_after(self.secret, price=9)], [(True, 5), (False, 5)]
        )

    def test_a_field_can_be_open_only_on_create(self):
        self.restrict({"stage": "create"})
        self.client.post(f"{BOOKS}add/", {"name": "New", "slug": "new", "price": 9})
        book = Book.objects.get(slug="new")
        self.assertEqual([self.price_after(book, price=9), self.price_after(book, price=1)], [(True, 9), (False, 9)])
        self.assertContains(self.client.get(f"{BOOKS}{book.pk}/change/"), '"rule": {"stage": "create"}')

    def test_a_sites_group_gives_a_permission_on_that_site_alone_also_in_the_list(self):
        self.restrict("tests.set_price")
        self.assertEqual([self.price_after(one, price=9) for one in [self.book, self.secret]], [(True, 9), (False, 5)])
        rows = self.client.get(BOOKS).context["cl"].formset
        self.assertEqual([row.fields["price"].disabled for row in rows], [False, True])

    def test_a_malformed_rule_denies_and_check_names_it(self):
        [error] = self.restrict({"not": {"grups": "Admins"}}).check()
        self.assertRegex(error.msg, 'fieldset "Money".*unknown key "grups"')
        with self.assertLogs("pipit.access"):
            self.assertEqual(self.price_after(self.book, price=9), (False, 5))
