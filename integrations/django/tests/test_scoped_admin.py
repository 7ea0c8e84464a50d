from django.contrib import admin
from django.contrib.contenttypes.models import ContentType
from django.core.exceptions import ImproperlyConfigured
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from pipit.scoped import SiteScopedAdmin

from .admins import serving
from .cases import chooser_of, options_of, registered
from .library import Library, names_in
from .models import Book, Chapter, Site, Tag

BOOKS = "/admin/tests/book/"
NO_ROWS = {"chapter_set-TOTAL_FORMS": 0, "chapter_set-INITIAL_FORMS": 0}


class ChapterInline(admin.TabularInline):
    model = Chapter


class BookAdmin(SiteScopedAdmin):
    fields = ("name", "slug", "shelf", "sequel_to")
    inlines = (ChapterInline,)
    list_display = ("name", "slug", "shelf")
    list_editable = ("slug",)
    list_select_related = ("shelf",)
    list_filter = ("site", "shelf", "shelf__name", "name")
    search_fields = ("name",)
    date_hierarchy = "published"
    save_as = True

    def get_queryset(self, request):
        return Book.objects.all()


class ScopedAdminTest(Library):
    def serve(self, model=Book, base=BookAdmin, **options):
        return self.enterContext(serving(model, type("Admin", (base,), options)))

    def save(self, key=None, **values):
        url = f"{BOOKS}{key}/change/" if key else f"{BOOKS}add/"
        return self.client.post(url, {"name": "New", "slug": "new", **NO_ROWS, **values})

    def errors(self, reply):
        return reply.context["adminform"].form.errors

    def test_every_url_answers_another_sites_record_as_a_missing_one(self):
        urls = list(names_in(self.serve().urls))
        before = self.theirs_as_stored()
        self.assertGreaterEqual(len(urls), 5)

        def answer(method, name, key):
            reply = method(reverse(f"admin:{name}", args=[key]), {"post": "yes", "name": "X", "slug": "x"}, follow=True)
            return reply.status_code, [str(one).replace(str(key), "") for one in reply.context["messages"]]

        for name, arguments in urls:
            for method in [self.client.get, self.client.post]:
                if arguments:
                    self.assertEqual(answer(method, name, self.secret.pk), answer(method, name, 987), name)
                else:
                    self.assertNotContains(method(reverse(f"admin:{name}")), "Secret")
        self.assertEqual(self.theirs_as_stored(), before)

    def test_view_on_site_and_autocomplete_keep_to_the_site(self):
        self.serve(autocomplete_fields=["sequel_to"])
        kind = ContentType.objects.get_for_model(Book).pk
        statuses = [self.client.get(f"/admin/r/{kind}/{book.pk}/").status_code for book in [self.book, self.secret]]
        self.assertEqual(statuses, [302, 404])
        found = self.client.get("/admin/autocomplete/?app_label=tests&model_name=book&field_name=sequel_to")
        self.assertEqual([row["text"] for row in found.json()["results"]], ["Optics"])

    def test_lists_searches_counts_and_filters_have_only_the_sites_records(self):
        self.serve()
        for query in [
            "",
            "?q=secret",
            f"?site__id__exact={self.theirs.pk}",
            "?_facets=1" * hasattr(admin, "ShowFacets"),
        ]:
            reply = self.client.get(BOOKS + query)
            self.assertEqual(reply.context["cl"].full_result_count, 1)
            for word in ["Secret", "Theirs", "1999"]:
                self.assertNotContains(reply, word)
        self.assertContains(self.client.get(BOOKS), "Trolley")
        self.client.force_login(self.chief)
        self.assertContains(self.client.get(BOOKS), "Secret shelf", count=3)

    def test_actions_and_edits_in_the_list_reach_no_other_site(self):
        self.serve()
        before = self.theirs_as_stored()
        row = {"form-TOTAL_FORMS": 1, "form-INITIAL_FORMS": 1, "form-0-id": self.secret.pk, "form-0-slug": "x"}
        self.client.post(BOOKS, {**row, "_save": 1})
        self.assertEqual(Book.objects.count(), 2)
        chosen = {"action": "delete_selected", "_selected_action": [self.book.pk, self.secret.pk], "post": "yes"}
        self.client.post(BOOKS, chosen)
        self.assertEqual((Book.objects.count(), self.theirs_as_stored()), (1, before))

    def test_a_delete_does_not_cascade_into_another_site(self):
        self.serve()
        Book.objects.filter(pk=self.secret.pk).update(sequel_to=self.book)
        reply = self.client.post(f"{BOOKS}{self.book.pk}/delete/", {"post": "yes"})
        self.assertContains(reply, "Another site has")
        self.assertNotContains(reply, "Secret")
        self.assertEqual(Book.objects.count(), 2)

    def test_a_new_record_gets_the_current_site_or_that_of_its_original(self):
        self.serve()
        self.save(site=self.theirs.pk)
        self.client.force_login(self.chief)
        self.client.post(f"{BOOKS}add/?site={self.theirs.pk}", {"name": "Asked", "slug": "asked", **NO_ROWS})
        self.save(self.secret.pk, name="Copy", slug="copy", _saveasnew=1)
        sites = dict(Book.objects.values_list("slug", "site__name"))
        self.assertEqual([sites["new"], sites["asked"], sites["copy"]], ["Ours", "Theirs", "Theirs"])
        self.client.force_login(self.user("stray", [], ["add_book"]))
        self.assertContains(self.save(slug="stray"), "Choose one of your sites first.")

    def test_a_site_field_offers_the_users_sites_and_never_moves_a_record(self):
        self.serve(fields=["site", "name", "slug", "shelf"])
        self.assertEqual(options_of(self.client.get(f"{BOOKS}add/"), "site"), ["Ours"])
        self.assertEqual(list(self.errors(self.save(site=self.theirs.pk))), ["site"])
        self.client.force_login(self.chief)
        self.assertEqual(list(self.errors(self.save(site=self.theirs.pk, shelf=self.shelf.pk))), ["shelf"])
        self.save(site=self.theirs.pk, shelf=self.secret_shelf.pk)
        self.assertEqual(self.save(self.book.pk, name="Moved", slug="moved", site=self.theirs.pk).status_code, 302)
        self.assertEqual([Book.objects.get(slug=slug).site for slug in ["new", "moved"]], [self.theirs, self.ours])

    def test_unique_within_the_site_is_an_error_on_its_field(self):
        for fields in [["name", "slug"], ["site", "name", "slug"]]:
            with serving(Book, type("Admin", (BookAdmin,), {"fields": fields})):
                errors = self.errors(self.save(name="OPTICS", slug="optics", site=self.ours.pk))
                expected = {name: ["Another record on this site already has this value."] for name in ["name", "slug"]}
                self.assertEqual(errors, expected)
                self.assertEqual(self.save(self.book.pk, name="Optics", slug="optics").status_code, 302)
        self.serve()
        self.assertEqual(self.save(name="Secret book", slug="secret").status_code, 302)

    def test_relations_offer_and_take_only_the_sites_records_also_in_rows(self):
        self.serve(raw_id_fields=["sequel_to"])
        page = self.client.get(f"{BOOKS}add/?sequel_to={self.secret.pk}")
        self.assertNotContains(page, "Secret")
        for name in ["shelf", "chapter_set-0-shelf", "chapter_set-__prefix__-shelf"]:
            self.assertCountEqual(options_of(page, name), ["Top shelf", "Trolley"])
        row = {"chapter_set-TOTAL_FORMS": 1, "chapter_set-0-name": "A", "chapter_set-0-shelf": self.secret_shelf.pk}
        reply = self.save(shelf=self.secret_shelf.pk, sequel_to=self.secret.pk, **row)
        self.assertEqual(list(self.errors(reply)), ["shelf", "sequel_to"])
        self.assertContains(reply, "Select a valid choice", count=3)
        self.assertNotContains(reply, "Secret")

    def test_a_stored_pick_of_another_site_stays_and_goes_by_its_id(self):
        self.serve()
        Book.objects.filter(pk=self.book.pk).update(shelf=self.secret_shelf)
        page = self.client.get(f"{BOOKS}{self.book.pk}/change/")
        self.assertCountEqual(options_of(page, "shelf"), ["Top shelf", str(self.secret_shelf.pk), "Trolley"])
        self.save(self.book.pk, shelf=self.secret_shelf.pk)
        self.assertEqual(Book.objects.get(slug="new").shelf, self.secret_shelf)

    def test_a_chooser_of_the_model_takes_its_site_field(self):
        self.serve()
        self.enterContext(registered(Book, default=True))
        src = chooser_of(self.client.get(f"{BOOKS}add/"), "sequel_to")["src"]
        for url in [src, "/pipit/choosers/tests.book/"]:
            self.assertEqual([row["title"] for row in self.client.get(url).json()["results"]], ["Optics"])

    def test_a_site_may_lie_through_another_record(self):
        self.serve(Chapter, SiteScopedAdmin, site_field="book__site")
        self.assertNotContains(self.client.get("/admin/tests/chapter/"), "Secret")
        self.assertEqual(options_of(self.client.get("/admin/tests/chapter/add/"), "book"), ["Optics"])
        self.client.force_login(self.chief)
        reply = self.client.post(
            f"/admin/tests/chapter/{self.chapter.pk}/change/", {"name": "A", "book": self.secret.pk}
        )
        self.assertEqual(list(self.errors(reply)), ["book"])

    def test_a_record_of_several_sites_keeps_those_that_the_user_lacks(self):
        self.serve(Tag, SiteScopedAdmin, site_field="sites", fields=["name", "sites"])
        tag = Tag.objects.create(name="Shared")
        tag.sites.set([self.ours, self.theirs])
        url = f"/admin/tests/tag/{tag.pk}/"
        self.assertNotContains(self.client.get(f"{url}change/"), "Theirs")
        self.client.post(f"{url}change/", {"name": "Renamed", "sites": [self.ours.pk]})
        self.client.post(f"{url}delete/", {"post": "yes"})
        self.assertEqual(Tag.objects.get(name="Renamed").sites.count(), 2)
        self.client.post("/admin/tests/tag/add/", {"name": "New"})
        self.assertEqual(list(Tag.objects.get(name="New").sites.all()), [self.ours])

    def test_queries_grow_with_neither_rows_nor_sites(self):
        self.serve()

        def queries():
            with CaptureQueriesContext(connection) as captured:
                self.assertEqual(self.client.get(BOOKS).status_code, 200)
            return len(captured)

        self.client.force_login(self.chief)
        before = queries()
        for number in range(5):
            site = Site.objects.create(name=f"Site {number}")
            site.members.add(self.chief)
            self.add_books(site, 6)
        self.assertEqual(queries(), before)

    def test_a_site_field_that_is_no_relation_stops_the_project(self):
        for path in ["sight", "name", None]:
            with self.assertRaisesMessage(ImproperlyConfigured, "is no relation of Book"):
                self.serve(site_field=path)
