"""Books on two sites. Everything of the other site has "Secret" in its name."""

from unittest.mock import patch

from django.test import override_settings
from django.urls import URLResolver

from .cases import TwoSites
from .models import Book, Chapter, Shelf

RIGHTS = [f"{verb}_{model}" for verb in ["add", "change", "delete", "view"] for model in ["book", "chapter", "tag"]]


def add_rights(request, context):
    """Each user is an admin of their first site, where prices are a feature."""
    for site in context["sites"]:
        site["groups"] = {"Admins": ["tests.set_price", "tests.change_book", "tests.add_book"]}
        site["features"] = {"prices": site["name"] == "Ours"}
    context["user"]["sites"] = {site["id"]: ["Admins"] for site in context["sites"][:1]}
    return context


@override_settings(PIPIT_CONTEXT="tests.library.add_rights")
class Library(TwoSites):
    """`librarian` has the site Ours. `chief` has both."""

    @classmethod
    def setUpTestData(cls):
        super().setUpTestData()
        cls.shelf = Shelf.objects.create(name="Top shelf", site=cls.ours)
        cls.secret_shelf = Shelf.objects.create(name="Secret shelf", site=cls.theirs)
        cls.trolley = Shelf.objects.create(name="Trolley")
        cls.book = Book.objects.create(
            name="Optics", slug="optics", site=cls.ours, shelf=cls.shelf, published="1704-01-01"
        )
        cls.secret = Book.objects.create(
            name="Secret book", slug="secret", site=cls.theirs, shelf=cls.secret_shelf, published="1999-01-01"
        )
        cls.chapter = Chapter.objects.create(name="Prisms", book=cls.book)
        cls.secret_chapter = Chapter.objects.create(name="Secret chapter", book=cls.secret)
        cls.librarian = cls.user("librarian", [cls.ours], RIGHTS)
        cls.chief = cls.user("chief", [cls.ours, cls.theirs], RIGHTS)

    def setUp(self):
        self.enterContext(patch.dict("pipit.ties.in_admin"))
        self.client.force_login(self.librarian)

    def theirs_as_stored(self):
        return [*Book.objects.filter(site=self.theirs).values(), *Chapter.objects.filter(book=self.secret).values()]

    def add_books(self, site, count):
        Book.objects.bulk_create(Book(name=f"Book {n}", slug=n, site=site, shelf=self.shelf) for n in range(count))


def names_in(patterns):
    """Each named URL, with the names of its arguments."""
    for one in patterns:
        if isinstance(one, URLResolver):
            yield from names_in(one.url_patterns)
        elif one.name:
            yield one.name, list(one.pattern.regex.groupindex)
