"""What the survey of every user and field does not show."""

from io import StringIO
from unittest.mock import patch

from blog.models import Author, BlogPage, Category, Country, IndexPage, NoticePage, Sponsor
from blog.seed import picture
from django.contrib.auth.models import Group, Permission, User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.db import connection
from django.test import TestCase
from django.test.utils import CaptureQueriesContext
from wagtail.documents.models import Document
from wagtail.images.models import Image
from wagtail.models import Collection, GroupCollectionPermission, Locale, Page

from pipit import patches
from pipit.choosers import register_chooser
from pipit.widgets import Slug

from .browsing import client_of, element_in, entries_in, form_in, rows_at, soup_of, undrawn, with_query


def post_titled(title):
    return BlogPage.objects.get(title=title)


def editor_of(user, title="Physics post"):
    """Gives a client, and the markup of a page's editor."""
    client = client_of(user)
    return client, client.get(f"/admin/pages/{post_titled(title).pk}/edit/").content


def titles_at(client, url, **params):
    return [row["title"] for row in rows_at(client, url, **params)]


def registered(model, **options):
    choosers = patch.dict("pipit.choosers.registry._choosers")
    choosers.start()
    register_chooser(model, default=True, **options)
    return choosers.stop


class RightsTest(TestCase):
    def test_the_bare_endpoint_refuses_whom_a_field_lets_in(self):
        client, markup = editor_of("physicist")
        for name in ["author", "country", "document"]:
            src = element_in(markup, name)["src"]
            self.assertEqual([client.get(url).status_code for url in [src, src.split("?")[0]]], [200, 403], name)

    def test_a_fields_address_serves_one_chooser_and_one_user_while_their_rights_last(self):
        client, markup = editor_of("physicist")
        src = element_in(markup, "country")["src"]
        self.assertEqual(client.get(src.replace("blog.country", "blog.badge")).status_code, 403)
        self.assertEqual(client_of("clerk").get(src).status_code, 403)
        User.objects.get(username="physicist").groups.set([Group.objects.get(name="Clerks")])
        self.assertContains(client.get(src), "out of date", status_code=403)

    def test_an_explicit_permission_wins(self):
        self.addCleanup(registered(Author, linked_fields=["country"], permission="blog.view_author"))
        client, markup = editor_of("editor")
        self.assertEqual(client.get(element_in(markup, "author")["src"]).status_code, 403)
        self.assertEqual(
            soup_of(markup).select_one("#id_author option[selected]").text, str(post_titled("Physics post").author_id)
        )

    def test_the_permission_to_view_documents_shows_no_other_collection(self):
        Group.objects.get(name="Physicists").permissions.add(Permission.objects.get(codename="view_document"))
        titles = titles_at(client_of("physicist"), "/admin/pipit/choosers/wagtaildocs.document/")
        self.assertEqual(titles, ["Orbit", "Prism"])

    def test_a_stored_link_to_another_site_is_named_only_to_a_user_of_that_site(self):
        options = {
            user: soup_of(editor_of(user)[1]).select_one("#id_related option[selected]")
            for user in ["superuser", "physicist"]
        }
        self.assertEqual((options["superuser"].text, options["superuser"]["data-note"]), ("Biology post", "Biology"))
        self.assertEqual((options["physicist"].text.isdigit(), options["physicist"].get("data-note")), (True, None))
        self.assertNotIn(b"Biology", editor_of("physicist")[1])

    def test_cross_site_offers_and_accepts_the_users_other_sites(self):
        self.addCleanup(registered(Page, cross_site=True))
        for user, found in [
            ("physicist", ["Physics hours"]),
            ("editor", ["Physics hours", "Biology hours", "Chemistry hours"]),
        ]:
            client, markup = editor_of(user)
            titles = titles_at(client, element_in(markup, "related")["src"], search="hours")
            self.assertEqual(titles, [f"Notice: {title}" for title in found])
            response = client.get(f"/admin/pages/{post_titled('Physics post').pk}/edit/")
            entries = entries_in(form_in(response)) | {
                "related": Page.objects.get(title="Biology hours").pk,
                "body-count": 0,
            }
            with undrawn():
                self.assertEqual(
                    client.post(response.wsgi_request.path, entries).status_code, 302 if user == "editor" else 200
                )


class LookTest(TestCase):
    def test_a_snippet_is_searched_by_its_own_search_fields(self):
        client, markup = editor_of("editor")
        element = element_in(markup, "author")
        self.assertNotIn("params", element["source-options"])
        for words, found in [
            ("radioact", ["Curie"]),
            ("mei", ["Meitner"]),
            ("châ", ["Châtelet"]),
            ('"Cur', ["Curie"]),
            ("'*\\ (", []),
        ]:
            self.assertEqual(titles_at(client, element["src"], search=words), found)

    def test_a_field_says_which_types_it_takes_and_has_wagtails_icon(self):
        markup = editor_of("editor")[1]
        self.assertEqual(
            element_in(markup, "either")["strings"], {"nothingChosen": "Nothing chosen (Blog page, Notice page)"}
        )
        icon = soup_of(markup).select_one("pipit-chooser:has(#id_document) [slot=icon] use")
        self.assertEqual(icon["href"], "#icon-doc-full-inverse")
        self.assertEqual(element_in(markup, "document")["edit-url"], "/admin/documents/edit/{id}/")
        self.assertIn("unordered", element_in(markup, "thanks"))

    def test_the_edit_link_of_a_text_key_is_escaped_as_wagtail_does(self):
        client, markup = editor_of("superuser")
        element = element_in(markup, "advert")
        self.assertContains(client.get(element["edit-url"].format(**rows_at(client, element["src"])[0])), 'value="Now"')

    def test_a_slug_takes_a_locale_record(self):
        self.assertIn('locale="uk"', Slug("title", locale=Locale(language_code="uk")).render("slug", ""))

    def test_messages_are_in_the_users_language(self):
        reply = client_of("clerk").get("/admin/pipit/choosers/blog.author/", headers={"accept-language": "de"})
        self.assertEqual(reply.json()["detail"], "Sie haben keine Berechtigung, diese Einträge zu sehen.")

    def test_the_number_of_queries_does_not_depend_on_the_rows(self):
        news = IndexPage.objects.get(title="Physics news", locale__language_code="en")
        for at in range(30):
            news.add_child(instance=(BlogPage if at < 20 else NoticePage)(title=f"Post {at}", live=at % 2 == 0))
            Category.objects.create(name=f"Category {at}", live=at % 2 == 0)
        client, markup = editor_of("editor")
        for name, params in [("related", {"parent": news.pk}), ("category", {}), ("image", {}), ("document", {})]:
            src, counts = element_in(markup, name)["src"], []
            rows_at(client, src, limit=100, **params)
            for limit in [1, 100]:
                with CaptureQueriesContext(connection) as queries:
                    self.assertEqual(len(rows_at(client, src, limit=limit, **params)) > 1, limit > 1)
                counts.append(len(queries))
            self.assertEqual(*counts, name)


class UploadTest(TestCase):
    def upload(self, client, src, content, name="a.png", **values):
        return client.post(src, {"title": "New", "file": SimpleUploadedFile(name, content), **values})

    def test_a_duplicate_is_noticed_among_only_what_the_user_may_choose(self):
        client, markup = editor_of("physicist")
        for name, model, content_of in [("image", Image, picture), ("document", Document, str.encode)]:
            src, prism = element_in(markup, name)["src"], model.objects.get(title="Prism").pk
            file_name = "a.png" if model is Image else "a.txt"
            reply = self.upload(client, src, content_of("purple"), file_name)
            self.assertEqual((reply.status_code, reply.json()), (409, {"duplicate_of": [str(prism)]}))
            self.assertFalse(model.objects.filter(title="New").exists())
            self.assertEqual(
                self.upload(client, src, content_of("purple"), file_name, duplicate_of=prism).status_code, 201
            )
            self.assertEqual(self.upload(client, src, content_of("green"), file_name).status_code, 201)
            self.assertEqual({one.collection.name for one in model.objects.filter(title="New")}, {"Physics"})

    def test_a_stock_editors_batch_needs_no_collection(self):
        client, markup = editor_of("editor")
        src = element_in(markup, "image")["src"]
        fields = client.options(src).json()["actions"]["POST"]
        self.assertEqual(
            {name: field["required"] for name, field in fields.items() if name != "file"},
            {"title": True, "description": False, "collection": False, "tags": False},
        )
        self.assertEqual(self.upload(client, src, picture("gold"), description="Gold", tags="a, b").status_code, 201)
        image = Image.objects.get(title="New")
        self.assertEqual(
            (image.collection.name, image.description, sorted(image.tags.names())), ("Root", "Gold", ["a", "b"])
        )

    def test_a_user_who_may_add_but_not_choose_can_pick_their_upload(self):
        GroupCollectionPermission.objects.filter(group__name="Physicists", permission__codename="choose_image").delete()
        client, markup = editor_of("physicist")
        src = element_in(markup, "image")["src"]
        self.assertEqual(titles_at(client, src), [])
        biology = Collection.objects.get(name="Biology").pk
        self.assertEqual(self.upload(client, src, picture("gold"), collection=biology).status_code, 400)
        self.assertEqual(self.upload(client, src, picture("gold")).status_code, 201)
        self.assertEqual(titles_at(client, src), ["New"])

    def test_form_fields_give_a_create_tab_in_the_place_of_wagtails(self):
        self.addCleanup(registered(Sponsor, form_fields=["name"]))
        for user, status in [("superuser", 201), ("editor", 403)]:
            client, markup = editor_of(user)
            src = element_in(markup, "sponsor")["src"]
            self.assertEqual(client.post(src, {"name": user}, "application/json").status_code, status)
        self.assertEqual([sponsor.name for sponsor in Sponsor.objects.order_by("pk")], ["First", "superuser"])

    def test_a_created_record_gets_its_linked_value(self):
        self.addCleanup(registered(Author, form_fields=["surname"], linked_fields=["country"]))
        client, markup = editor_of("superuser")
        src, austria = element_in(markup, "author")["src"], Country.objects.get(name="Austria")
        self.assertEqual(list(client.options(with_query(src)).json()["actions"]["POST"]), ["surname"])
        self.assertEqual(
            client.post(src, {"surname": ""}, "application/json").json(), {"surname": ["This field is required."]}
        )
        client.post(src, {"surname": "Doppler", "country": austria.pk}, "application/json")
        self.assertEqual(Author.objects.get(surname="Doppler").country, austria)


class SetUpTest(TestCase):
    def test_the_report_gives_each_relation_its_widget_and_the_reason(self):
        call_command("pipit_report", stdout=(output := StringIO()))
        lines = {line.split()[0]: line for line in output.getvalue().splitlines()}
        for relation, words in {
            "blog.BlogPage.link": "pipit.Chooser",
            "blog.Credit.author": "pipit.Chooser",
            "blog.BlogPage.body.figure.image": "pipit.Chooser",
            "blog.Footer.imprint": "pipit.Chooser",
            "blog.BlogPage.anywhere": "AdminPageChooser +It can choose the root",
            "blog.BlogPage.badge": "its own columns",
            "blog.BlogPage.editor": "limit_choices_to",
            "blog.BlogPage.neighbour": "Select +Its form narrows the choices",
            "blog.BlogPage.reviewer": "names a widget",
            "blog.BlogPage.sponsor": "Create tab",
        }.items():
            self.assertRegex(lines[relation], words)

    def test_no_migration_is_needed(self):
        editor_of("editor")
        call_command("makemigrations", "blog", "--check", stdout=(output := StringIO()))
        self.assertIn("No changes", output.getvalue())

    def test_a_patch_whose_method_has_changed_fails_the_system_check(self):
        self.assertEqual(patches.check_patches(), [])
        with patch.object(patches, "_failed", []):
            for method, parameters in [
                ("wagtail.blocks.ChooserBlock.clean", "self"),
                ("wagtail.blocks.Gone.clean", "self"),
            ]:
                patches.apply(patches.Patch("pipit", method, parameters, "pipit.hosts.build_form", "A reason."))
            self.assertEqual([error.id for error in patches.check_patches()], ["pipit.E005"] * 2)
