import json
import re
import tempfile
from importlib.util import find_spec
from pathlib import Path
from unittest.mock import patch

from django import forms
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.test import override_settings, tag

from pipit.checks import check_set_up
from pipit.choosers import register_chooser
from pipit.widgets import Chooser, Slug

from .cases import TwoSites
from .models import Event, Room

WITHOUT_MIDDLEWARE = override_settings(MIDDLEWARE=settings.MIDDLEWARE[:-1])


def render(widget, value=None):
    return forms.ModelChoiceField(Room.objects.all(), widget=widget).widget.render("room", value)


class SetUpTest(TwoSites):
    @tag("bare")
    def test_no_other_package_is_needed(self):
        self.assertEqual([find_spec(name) for name in ["rest_framework", "wagtail"]], [None, None])

    def test_mistakes_in_a_registration_are_named(self):
        self.assertEqual(check_set_up(), [])
        for options, words in [
            ({"search_fields": ["nme"]}, '"nme"'),
            ({"search_fields": ["country"]}, '"country__name"'),
            ({"columns": ["seets"]}, '"seets"'),
            ({"columns": ["session_set"]}, 'Write "session"'),
            ({"filters": ["land"]}, '"land"'),
            ({"parent_field": "country"}, "parent_field"),
            ({"site_field": "name"}, "site_field"),
            ({"image_field": "foto"}, '"foto"'),
        ]:
            with patch.dict("pipit.choosers.registry._choosers"):
                register_chooser(Room, **options)
                [error] = check_set_up()
                self.assertIn(words, error.msg)
        with self.assertRaisesMessage(ImproperlyConfigured, 'Is "site_field" meant?'):
            register_chooser(Room, site="site")

    def test_missing_settings_are_named(self):
        with WITHOUT_MIDDLEWARE:
            self.assertEqual([error.id for error in check_set_up()], ["pipit.E001"])
            with self.assertRaisesMessage(ImproperlyConfigured, "pipit_middleware"):
                render(Chooser(Room))
        with override_settings(ROOT_URLCONF="django.contrib.auth.urls"):
            self.assertEqual([error.id for error in check_set_up()], ["pipit.E003"])
        with override_settings():
            del settings.PIPIT_SITES
            self.assertIn("PIPIT_SITES", check_set_up()[0].msg)

    def test_a_widget_that_could_not_be_enforced_is_refused(self):
        for make, words in [
            (lambda: Chooser(Room, linked_fields={"country": ".row select"}), "cannot check"),
            (lambda: render(Chooser(Room, linked_fields=["door_code"])), '"door_code"'),
            (lambda: render(Chooser(Event)), "register_chooser(Event)"),
            (lambda: Chooser(Room).render("room", None), "ModelChoiceField"),
        ]:
            with self.assertRaisesMessage(ImproperlyConfigured, words):
                make()

    def test_a_chooser_on_a_url_needs_no_middleware(self):
        with WITHOUT_MIDDLEWARE:
            markup = render(Chooser("/api/rooms/", per_page=5, filter={"a": "<"}), self.hall.pk)
        self.assertIn(
            '<pipit-chooser filter="{&quot;a&quot;: &quot;&lt;&quot;}" per-page="5" src="/api/rooms/">', markup
        )
        self.assertInHTML(f'<option value="{self.hall.pk}" selected>Lovelace Hall</option>', markup)

    def test_compiled_patterns_become_text(self):
        widget = Slug("title", formatters=[(re.compile(r"(?i)\bthe\b", re.MULTILINE), ""), rb"\d"], locale=False)
        self.assertEqual(widget.tag_options["formatters"], [[r"(?im)\bthe\b", ""], r"\d"])
        self.assertIn('locale="false"', widget.render("slug", ""))
        with self.assertRaisesMessage(ImproperlyConfigured, "Python function"):
            Slug("title", formatters=[str.lower])

    def test_the_context_reaches_the_page(self):
        def context(url, **headers):
            page = self.client.get(url, **headers).content.decode()
            return json.loads(re.search(r'id="pipit-page-context"[^>]*>(.*?)</script>', page)[1])

        found = context("/admin/tests/event/add/")
        self.assertEqual(found["sites"], [{"id": self.ours.pk, "name": "Ours", "hostname": "ours.test"}])
        self.assertEqual((found["user"]["id"], found["site"], found["locale"]), (self.editor.pk, self.ours.pk, "en-us"))
        self.assertIn("tests.view_room", found["user"]["permissions"])
        self.client.force_login(self.manager)
        event = Event.objects.create(name="Elsewhere", site=self.theirs)
        self.assertEqual(context(f"/admin/tests/event/{event.pk}/change/")["site"], self.theirs.pk)
        with override_settings(ALLOWED_HOSTS=["theirs.test"]):
            self.assertEqual(context("/admin/tests/event/add/", HTTP_HOST="theirs.test:8000")["site"], self.theirs.pk)

    async def test_the_request_is_known_under_asgi(self):
        self.async_client.cookies = self.client.cookies
        self.assertContains(await self.async_client.get("/admin/tests/event/add/"), "pipit-page-context")

    def test_the_browser_files_can_be_collected_with_a_manifest(self):
        storages = {"staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.ManifestStaticFilesStorage"}}
        with tempfile.TemporaryDirectory() as folder, override_settings(STATIC_ROOT=folder, STORAGES=storages):
            call_command("collectstatic", interactive=False, verbosity=0)
            self.assertRegex(str(Slug("title").media), r"/static/pipit/load\.\w+\.js")
            self.assertTrue(Path(folder, "pipit/pipit.js").exists())
