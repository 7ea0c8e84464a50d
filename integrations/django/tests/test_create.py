from tempfile import TemporaryDirectory
from unittest.mock import patch

from django import forms
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import override_settings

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
