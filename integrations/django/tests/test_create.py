from tempfile import TemporaryDirectory
from unittest.mock import patch

from django import forms
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import override_settings
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from pipit.restricted import RestrictedAdmin

from .admin import RoomAdmin
from .admins import serving
from .cases import TwoSites, chooser_of, registered
from .models import Event, Room


class RoomForm(forms.ModelForm):
    class Meta:
        fields = ("name", "photo")
        model = Room

    def clean_name(self):
        return self.cleaned_data["name"].title()


class ChooserOptionsTest(TwoSites):
    def setUp(self):
        self.builder = self.user("builder", [self.ours, self.theirs], ["change_event", "add_room"])
        self.client.force_login(self.builder)
        self.url = f"/admin/tests/event/{Event.objects.create(name='Fair', site=self.ours).pk}/change/?without=site"

    def register(self, **options):
        self.enterContext(registered(Room, site_field="site", linked_fields=["country"], default=True, **options))
        return chooser_of(self.client.get(self.url), "room")

    def post_json(self, src, **values):
        return self.client.post(src, values, content_type="application/json")

    def test_a_record_is_made_from_json_on_the_edited_records_site(self):
        room = self.register(form_fields=["name", "seats"])
        self.assertIn("creatable", room)
        self.assertEqual(list(self.client.options(room["src"]).json()["actions"]["POST"]), ["name", "seats", "country"])
        self.assertEqual(list(self.post_json(room["src"], seats="many", country="FR").json()), ["name", "seats"])
        reply = self.post_json(room["src"], name="Attic", country="DE", door_code="0")
        made = Room.objects.get(pk=reply.json()["id"])
        self.assertEqual((made.site, made.country_id, made.seats, made.door_code), (self.ours, "DE", 10, "1234"))
        self.assertEqual(self.post_json(room["src"], name="A", country="DE", site=self.theirs.pk).status_code, 400)

    def test_a_form_class_takes_a_multipart_body_with_a_file(self):
        src = self.register(form_class=RoomForm)["src"]
        with TemporaryDirectory() as folder, override_settings(MEDIA_ROOT=folder):
            reply = self.client.post(
                src, {"name": "red room", "country": "FR", "photo": SimpleUploadedFile("a.txt", b"a")}
            )
            made = Room.objects.get(pk=reply.json()["id"])
            with made.photo.open() as photo:
                self.assertEqual((made.name, made.site, photo.read()), ("Red Room", self.ours, b"a"))

    def test_it_needs_the_permission_to_add(self):
        self.client.force_login(self.editor)
        src = self.register(form_fields=["name"])["src"]
        self.assertEqual(self.client.options(src).json()["actions"], {})
        self.assertEqual(self.post_json(src, name="Attic", country="FR").status_code, 403)

    def test_it_writes_no_field_that_the_admin_restricts(self):
        src = self.register(form_fields=["name", "seats"])["src"]
        options = {
            "fieldsets": [("Size", {"fields": ["seats"]})],
            "restricted_fieldsets": {"Size": "tests.delete_room"},
        }
        with serving(Room, type("Guarded", (RestrictedAdmin,), options)):
            reply = self.post_json(src, name="Attic", country="FR", seats=99)
        self.assertEqual(Room.objects.get(pk=reply.json()["id"]).seats, 10)

    def test_it_adds_nothing_where_the_admin_does_not(self):
        src = self.register(form_fields=["name"])["src"]
        with patch.object(RoomAdmin, "has_add_permission", return_value=False):
            self.assertEqual(self.post_json(src, name="Attic", country="FR").status_code, 403)

    def test_a_new_record_is_in_the_admins_history(self):
        self.post_json(self.register(form_fields=["name"])["src"], name="Attic", country="FR")
        self.assertEqual(list(self.builder.logentry_set.values_list("object_repr", "action_flag")), [("Attic", 1)])

    def test_an_icon_is_a_static_file(self):
        self.register(icon="rooms/door.svg")
        self.assertContains(self.client.get(self.url), '<img slot="icon" src="/static/rooms/door.svg"')

    def test_cross_site_offers_the_users_other_sites_and_no_more(self):
        src = self.register(cross_site=True)["src"]
        data = {"name": "Fair", "room": self.vault.pk, "session_set-TOTAL_FORMS": 0, "session_set-INITIAL_FORMS": 0}
        self.assertEqual(self.client.get(src).json()["count"], 3)
        self.client.force_login(self.editor)
        self.assertContains(self.client.post(self.url, data), "another site")
        self.client.force_login(self.builder)
        self.assertEqual(self.client.post(self.url, data).status_code, 302)


class EditingTest(TwoSites):
    def setUp(self):
        self.client.force_login(self.manager)
        fields = ["name", "seats", "photo", "tags", "site"]
        self.enterContext(registered(Room, site_field="site", form_fields=fields, editable=True, default=True))
        self.url = f"/pipit/choosers/tests.room/{self.hall.pk}/"

    def patch(self, url=None, **values):
        return self.client.patch(url or self.url, values, content_type="application/json")

    def test_the_form_is_described_and_filled(self):
        self.assertIn("editable", chooser_of(self.client.get("/admin/tests/event/add/"), "room"))
        self.assertEqual(
            list(self.client.options(self.url).json()["actions"]["PUT"]), ["name", "seats", "photo", "tags"]
        )
        self.assertEqual(self.client.get(self.url).json()["seats"], 200)

    def test_it_changes_only_the_declared_fields_that_are_sent_and_logs_that(self):
        before = Room.objects.values().get(pk=self.hall.pk)
        reply = self.patch(seats=7, door_code="0", site=self.theirs.pk, country="DE")
        self.assertEqual(reply.json()["seats"], 7)
        self.assertEqual(Room.objects.values().get(pk=self.hall.pk), before | {"seats": 7})
        self.assertEqual([entry.get_change_message() for entry in self.manager.logentry_set.all()], ["Changed Seats."])
        self.assertEqual(list(self.patch(name="", seats="many").json()), ["name", "seats"])

    def test_it_takes_a_file_and_clears_one(self):
        body = encode_multipart(BOUNDARY, {"photo": SimpleUploadedFile("a.txt", b"a")})
        with TemporaryDirectory() as folder, override_settings(MEDIA_ROOT=folder):
            self.client.patch(self.url, body, content_type=MULTIPART_CONTENT)
            self.assertEqual(self.patch(seats=3).json()["photo"], "/a.txt")
            self.assertIsNone(self.patch(photo=None).json()["photo"])

    def test_it_keeps_the_picks_that_it_does_not_show(self):
        own, foreign = (site.tag_set.create(name=site.name) for site in [self.ours, self.theirs])
        self.hall.tags.set([own, foreign])
        url = f"{self.url}?site={self.ours.pk}"
        self.assertEqual([tag["title"] for tag in self.client.get(url).json()["tags"]], ["Ours"])
        self.patch(url, seats=1)
        self.assertEqual(self.hall.tags.count(), 2)
        self.patch(url, tags=[])
        self.assertEqual(list(self.hall.tags.all()), [foreign])

    def test_it_needs_the_permission_and_the_site(self):
        self.client.force_login(self.editor)
        self.assertEqual((self.client.options(self.url).json()["actions"], self.patch(seats=1).status_code), ({}, 403))
        self.assertNotIn("seats", self.client.get(self.url).json())
        self.client.force_login(self.user("changer", [self.theirs], ["change_room"]))
        self.assertEqual((self.client.options(self.url).status_code, self.patch(seats=1).status_code), (404, 404))
