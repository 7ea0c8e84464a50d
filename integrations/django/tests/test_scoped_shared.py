"""The pages of a record that all sites share, beside a scoped listing."""

from django.contrib import admin
from django.contrib.auth.models import Permission

from pipit.scoped import SiteScopedAdmin

from .admins import serving
from .library import Library
from .models import Book, Shelf, Site


class BookInline(admin.TabularInline):
    model = Book
    fields = ("name", "slug")
    extra = 0


class ShelfAdmin(admin.ModelAdmin):
    fields = ("name",)
    inlines = (BookInline,)


class SharedRecordTest(Library):
    def setUp(self):
        super().setUp()
        for user in [self.librarian, self.chief]:
            user.user_permissions.add(*Permission.objects.filter(codename__in=["change_shelf", "delete_site"]))
        self.common = Shelf.objects.create(name="Common")
        Book.objects.update(shelf=self.common)
        self.url = f"/admin/tests/shelf/{self.common.pk}/"

    def serve(self, shelf_admin=ShelfAdmin):
        self.enterContext(serving(Book, SiteScopedAdmin, Shelf, others_admin=shelf_admin))

    def save(self, book, **row):
        row = {"id": book.pk, "shelf": self.common.pk, "name": "Renamed", "slug": "renamed", **row}
        counts = {"book_set-TOTAL_FORMS": 1, "book_set-INITIAL_FORMS": 1}
        rows = {f"book_set-0-{name}": value for name, value in row.items()}
        return self.client.post(f"{self.url}change/", {"name": "Common", **counts, **rows})

    def test_an_inline_has_only_the_sites_rows_and_a_save_leaves_the_others(self):
        self.serve()
        before = self.theirs_as_stored()
        page = self.client.get(f"{self.url}change/")
        self.assertContains(page, "Optics")
        self.assertNotContains(page, "Secret")
        self.assertEqual(self.save(self.book).status_code, 302)
        self.assertEqual(Book.objects.get(pk=self.book.pk).name, "Renamed")
        self.save(self.secret, name="Forged", slug="forged")
        self.save(self.secret, name="Forged", slug="forged", DELETE="on")
        self.assertEqual(self.theirs_as_stored(), before)
        self.assertFalse(Book.objects.filter(name="Forged").exists())

    def test_a_page_that_would_show_another_sites_row_all_the_same_is_refused(self):
        class Unfiltered(ShelfAdmin):
            def get_formset_kwargs(self, *args):
                return {**super().get_formset_kwargs(*args), "queryset": Book.objects.all()}

        self.serve(Unfiltered)
        self.assertEqual(self.client.get(f"{self.url}change/").status_code, 403)
        self.client.force_login(self.chief)
        self.assertContains(self.client.get(f"{self.url}change/"), "Secret")

    def test_a_delete_neither_names_nor_takes_another_sites_records(self):
        self.enterContext(serving(Book, SiteScopedAdmin, Site))
        url, before = f"/admin/tests/site/{self.theirs.pk}/delete/", self.theirs_as_stored()
        for reply in [self.client.get(url), self.client.post(url, {"post": "yes"})]:
            self.assertContains(reply, "Another site has this record too")
            self.assertNotContains(reply, "Secret")
        self.assertEqual(self.theirs_as_stored(), before)
        self.client.force_login(self.chief)
        self.assertEqual(self.client.post(url, {"post": "yes"}).status_code, 302)
