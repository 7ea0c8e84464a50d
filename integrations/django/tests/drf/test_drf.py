from unittest.mock import patch

from django.core import checks
from django.db import connection
from django.test import modify_settings, override_settings
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from ..library import Library, names_in
from ..models import Book, Site, Tag
from . import urls

METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"]


@override_settings(ROOT_URLCONF="tests.drf.urls")
class Api(Library):
    def send(self, method, url, **values):
        return getattr(self.client, method.lower())(url, values, content_type="application/json")

    def change(self, book, **values):
        return self.send("PATCH", f"/books/{book.pk}/", **values)


class ScopedViewSetTest(Api):
    def test_every_url_answers_another_sites_record_as_a_missing_one(self):
        before = self.theirs_as_stored()
        tag = self.theirs.tag_set.create(name="Secret tag")
        keys = {"chapter": (self.secret_chapter.pk, 987), "tag": (tag.pk, Tag().pk)}
        for name, arguments in names_in(urls.urlpatterns):
            for method in METHODS:
                pair = keys.get(name.split("-")[0], (self.secret.pk, 987))
                replies = [self.send(method, reverse(name, args=[key][: len(arguments)])) for key in pair]
                self.assertEqual(*[(one.status_code, one.content) for one in replies], (name, method))
                self.assertNotIn(b"Secret", replies[0].content)
        self.assertEqual((self.theirs_as_stored(), Tag.objects.count()), (before, 1))

    def test_the_site_parameter_narrows_and_never_widens(self):
        self.assertEqual(self.client.get("/books/?search=o").json()["count"], 1)
        self.assertEqual(
            [self.client.get(f"/books/?site={key}").status_code for key in [self.theirs.pk, 99, "x"]], [403] * 3
        )
        self.client.force_login(self.chief)
        self.assertEqual(self.client.get("/books/export/").json(), ["Optics", "Secret book"])
        self.assertEqual(self.client.get(f"/books/export/?site={self.theirs.pk}").json(), ["Secret book"])
        self.client.logout()
        self.assertEqual(self.client.get("/bare-books/").json(), [])

    @modify_settings(INSTALLED_APPS={"append": ["rest_framework", "django_filters"]})
    def test_options_of_filters_and_relations_are_the_sites_own(self):
        page = self.client.get("/books/", headers={"accept": "text/html"})
        self.assertContains(page, "Top shelf", count=2)
        for word in ["Secret", "Theirs"]:
            self.assertNotContains(page, word)
        self.assertEqual(self.client.get(f"/books/?shelf={self.secret_shelf.pk}").status_code, 400)
        self.assertIn("does not exist", self.change(self.book, shelf=self.secret_shelf.pk).json()["shelf"][0])

    def test_a_new_record_is_stamped(self):
        for url in ["/books/", "/bare-books/"]:
            made = self.send("POST", url, name=url, slug=url.strip("/")).json()
            self.assertEqual(Book.objects.get(pk=made["id"]).site, self.ours)
        self.assertEqual(
            list(Tag.objects.get(pk=self.send("POST", "/tags/", name="A").json()["id"]).sites.all()), [self.ours]
        )
        self.assertEqual(list(self.send("POST", "/books/", name="A", slug="a", site=self.theirs.pk).json()), ["site"])
        self.client.force_login(self.chief)
        self.assertEqual(
            self.send("POST", "/books/", name="A", slug="a").json(), {"site": ["Choose one of your sites first."]}
        )
        self.assertEqual(
            self.send("POST", f"/books/?site={self.theirs.pk}", name="A", slug="a").json()["site"], self.theirs.pk
        )
        self.assertEqual(
            self.send("POST", "/books/", name="B", slug="b", site=self.theirs.pk).json()["site"], self.theirs.pk
        )

    def test_a_record_is_never_moved(self):
        self.client.force_login(self.chief)
        self.assertEqual(
            self.change(self.book, site=self.theirs.pk).json(), {"site": ["A record cannot be moved to another site."]}
        )
        self.assertEqual(self.send("PUT", f"/books/{self.book.pk}/", name="A", slug="a").json()["site"], self.ours.pk)
        self.assertEqual(
            list(self.send("PATCH", f"/chapters/{self.chapter.pk}/", book=self.secret.pk).json()), ["book"]
        )
        self.assertEqual(list(self.change(self.book, shelf=self.secret_shelf.pk).json()), ["shelf"])

    def test_unique_within_the_site_is_an_error_on_its_field(self):
        other = Book.objects.create(name="Other", slug="other", site=self.ours)
        for url in ["/books/", "/bare-books/"]:
            self.assertEqual(sorted(self.send("POST", url, name="OPTICS", slug="optics").json()), ["name", "slug"])
            self.assertEqual(list(self.send("PATCH", f"{url}{other.pk}/", slug="optics").json()), ["slug"])
        self.assertEqual(self.change(other, slug="secret").status_code, 200)

    def test_a_delete_does_not_cascade_into_another_site(self):
        Book.objects.filter(pk=self.secret.pk).update(sequel_to=self.book)
        self.assertEqual((self.send("DELETE", f"/books/{self.book.pk}/").status_code, Book.objects.count()), (403, 2))

    def test_a_sites_group_lets_its_members_write_there_alone(self):
        self.client.force_login(self.user("member", [self.ours, self.theirs], []))
        self.assertEqual([self.change(one, name="A").status_code for one in [self.book, self.secret]], [200, 403])
        made = [self.send("POST", "/books/", name="B", slug="b", site=site.pk) for site in [self.ours, self.theirs]]
        self.assertEqual([one.status_code for one in made], [201, 403])
        self.assertEqual(self.send("DELETE", f"/books/{self.book.pk}/").status_code, 403)

    def test_queries_grow_with_neither_rows_nor_sites(self):
        def queries():
            with CaptureQueriesContext(connection) as captured:
                self.assertEqual(self.client.get("/books/").status_code, 200)
            return len(captured)

        before = queries()
        for number in range(5):
            site = Site.objects.create(name=f"Site {number}")
            site.members.add(self.librarian)
            self.add_books(site, 6)
        self.assertEqual(queries(), before)


class RestrictedSerializerTest(Api):
    def setUp(self):
        super().setUp()
        self.client.force_login(self.chief)

    def test_a_change_to_a_denied_field_is_refused_on_that_field_and_nothing_is_stored(self):
        reply = self.change(self.secret, name="Renamed", price=9, published=None)
        self.assertEqual((reply.status_code, list(reply.json())), (400, ["price", "published"]))
        self.assertEqual(Book.objects.get(pk=self.secret.pk).name, "Secret book")
        self.assertEqual(self.change(self.book, price=9).json()["price"], 9)

    def test_a_value_that_comes_back_unchanged_is_no_change(self):
        url = f"/books/{self.secret.pk}/"
        self.assertEqual(
            self.send("PUT", url, **self.client.get(url).json() | {"name": "Whole"}).json()["name"], "Whole"
        )
        self.assertEqual(self.change(self.secret, price="5").status_code, 200)

    def test_a_new_record_goes_by_the_site_that_it_will_have(self):
        values = {"name": "New", "slug": "new", "published": "2001-01-01"}
        self.assertEqual(list(self.send("POST", "/books/", site=self.theirs.pk, price=9, **values).json()), ["price"])
        self.assertEqual(
            list(self.client.post("/books/", {"site": self.theirs.pk, "price": 9, **values}).json()), ["price"]
        )
        made = self.send("POST", f"/books/?site={self.ours.pk}", price=9, **values).json()
        self.assertEqual((made["price"], made["published"]), (9, "2001-01-01"))

    def test_options_describes_a_denied_field_as_read_only(self):
        def locked(url, method):
            fields = self.client.options(url).json()["actions"][method]
            return [name for name, field in fields.items() if field["read_only"]]

        self.assertEqual(locked(f"/books/?site={self.ours.pk}", "POST"), ["id"])
        self.assertEqual(locked(f"/books/{self.book.pk}/", "PUT"), ["id", "published"])
        self.assertEqual(locked(f"/books/{self.secret.pk}/", "PUT"), ["id", "price", "published"])

    def test_a_malformed_rule_denies_and_check_names_it(self):
        self.enterContext(patch.dict(urls.BookSerializer.restricted_fields, {"*": {"stage": "update"}}))
        self.assertIn('The rule for "*" is malformed', "".join(message.msg for message in checks.run_checks()))
        with self.assertLogs("pipit.access"):
            self.assertEqual(list(self.change(self.book, name="A", price=9).json()), ["name"])
