import html
import json
import re

from django import forms
from django.contrib import admin
from django.contrib.auth.models import User
from django.contrib.contenttypes.models import ContentType
from django.core.exceptions import ImproperlyConfigured

from pipit.restricted import RestrictedAdmin
from pipit.widgets import GenericChooser

from .admins import serving
from .cases import TwoSites, registered
from .models import Country, Notice, Pin, Room, Tag

KINDS = {Room: {"linked_fields": ["country"], "filter": {"open": True}}, "tests.Country": {"label": "Land"}, Tag: {}}


def form_for(models=KINDS, fields="__all__"):
    return forms.modelform_factory(Pin, fields=fields, widgets={"key": GenericChooser(models)})


class PinAdmin(admin.ModelAdmin):
    form = form_for()
    save_as = True


def type_id(model):
    return ContentType.objects.get_for_model(model).pk


class GenericChooserTest(TwoSites):
    def setUp(self):
        self.pinner = self.user("pinner", [self.ours], ["view_room", "add_pin", "change_pin"])
        self.client.force_login(self.pinner)
        self.pin = Pin.objects.create(name="Pin", site=self.ours, target=self.hall)
        self.url = f"/admin/tests/pin/{self.pin.pk}/change/"

    def post(self, model, key, model_admin=PinAdmin, **more):
        """The errors, by field."""
        data = {"name": "Pin", "site": self.ours.pk, "kind": type_id(model) if model else "", "key": key, **more}
        with serving(Pin, model_admin):
            response = self.client.post(self.url, data)
        self.assertNotContains(response, "Secret", status_code=response.status_code)
        self.pin = Pin.objects.get(pk=self.pin.pk)
        return {} if response.status_code == 302 else dict(response.context["adminform"].form.errors)

    def kinds(self, model_admin=PinAdmin):
        with serving(Pin, model_admin):
            page = self.client.get(self.url).content.decode()
        self.assertRegex(page, r'<input type="hidden" name="kind"')
        return {kind["label"]: kind for kind in json.loads(html.unescape(re.search(' kinds="([^"]*)"', page)[1]))}

    def store(self, model, key):
        Pin.objects.update(kind=type_id(model), key=key)

    def test_each_kind_has_its_choosers_settings(self):
        kinds = self.kinds()
        self.assertEqual(list(kinds), ["Room", "Land", "Tag"])
        self.assertEqual(
            [kinds["Room"][key] for key in ["name", "tree", "filter", "linkedFields"]],
            [str(type_id(Room)), "within", {"open": True}, {"site": {"name": "site"}, "country": {"name": "country"}}],
        )

    def test_records_with_any_type_of_key_are_stored_and_cleared(self):
        tag = Tag.objects.create(name="Quiet")
        tag.sites.add(self.ours)
        for record in [Country.objects.get(pk="DE"), tag, self.hall]:
            self.assertEqual((self.post(type(record), record.pk), self.pin.target), ({}, record))
        self.assertEqual((self.post(None, ""), self.pin.kind, self.pin.key), ({}, None, ""))

    def test_what_was_not_on_offer_is_refused_on_the_visible_field(self):
        self.store(Country, "FR")
        notice = Notice.objects.create(name="Secret notice")
        for model, key, more, words in [
            (Room, self.vault.pk, {}, "not available"),
            (Room, self.study.pk, {}, "not one of those"),
            (Room, self.hall.pk, {"country": "DE"}, "does not go with"),
            (Room, f"0{self.hall.pk}", {}, "not available"),
            (Room, "FR", {}, "not available"),
            (Room, "9" * 30, {}, "not available"),
            (Tag, "x", {}, "not available"),
            (Notice, notice.pk, {}, "not one of those"),
            (None, self.hall.pk, {}, "not one of those"),
        ]:
            with self.subTest(model=model, key=key):
                self.assertIn(words, self.post(model, key, **more)["key"][0])
                self.assertEqual(self.pin.target.pk, "FR")

    def test_a_superuser_keeps_to_the_records_site_too(self):
        superuser = User.objects.create_superuser("root")
        superuser.site_set.set([self.ours, self.theirs])
        self.client.force_login(superuser)
        self.assertIn("key", self.post(Room, self.vault.pk))

    def test_a_stored_id_vouches_for_no_other_kind(self):
        self.store(Notice, self.vault.pk)
        self.assertIn("key", self.post(Room, self.vault.pk))

    def test_a_stored_pick_stays_and_is_copied(self):
        for model, key in [(Room, self.vault.pk), (Room, 999), (Notice, 1)]:
            with self.subTest(model=model, key=key):
                self.store(model, key)
                self.assertEqual(self.post(model, key, name="Renamed"), {})
                self.assertEqual(self.post(model, key, name="Copy", _saveasnew="1"), {})
                stored = Pin.objects.filter(kind=type_id(model), key=key).values_list("name", flat=True)
                self.assertEqual(sorted(stored), ["Copy", "Renamed"])
                Pin.objects.filter(name="Copy").delete()

    def test_a_changed_link_is_checked_against_a_stored_pick(self):
        self.assertIn("does not go with", self.post(Room, self.hall.pk, country="DE")["key"][0])

    def test_a_kind_that_the_user_may_not_list_has_no_tab(self):
        self.client.force_login(self.user("other", [self.ours], ["change_pin"]))
        self.assertEqual(list(self.kinds()), ["Room", "Land"])
        self.store(Country, "FR")
        self.assertEqual(list(self.kinds()), ["Land"])
        self.assertIn("key", self.post(Room, self.hall.pk))

    def test_the_content_types_own_limit_holds(self):
        class Limited(PinAdmin):
            def formfield_for_foreignkey(self, db_field, request, **kwargs):
                limit = {"queryset": ContentType.objects.filter(model="room")} if db_field.name == "kind" else {}
                return super().formfield_for_foreignkey(db_field, request, **kwargs, **limit)

        self.assertEqual(list(self.kinds(Limited)), ["Room"])
        self.assertEqual(list(self.post(Country, "FR", Limited)), ["key"])
        self.store(Country, "FR")
        self.assertEqual(list(self.post(Country, "FR", Limited)), ["key"])

    def test_a_restricted_id_takes_its_kind_along(self):
        class Restricted(RestrictedAdmin, PinAdmin):
            fieldsets = ((None, {"fields": ["name", "site", "kind"]}), ("Target", {"fields": ["key"]}))
            restricted_fieldsets = {"Target": "tests.delete_pin"}  # noqa: RUF012

        self.assertIn("permission", self.post(Notice, self.hall.pk, Restricted)["key"][0])
        self.assertEqual((self.post(Room, self.hall.pk, Restricted), self.pin.target), ({}, self.hall))

    def test_attributes_of_the_whole_field_are_not_given_to_a_kind(self):
        with registered(Country, typeahead=True, pickable='{"id": "FR"}', permission=lambda request: True):
            land = self.kinds()["Land"]
        self.assertEqual((land.get("typeahead"), land["pickable"]), (None, {"id": "FR"}))

    def test_mistakes_are_named(self):
        for words, build in [
            ('needs "kind" in its form', lambda: form_for(fields=["key"])()),
            ("list of models", lambda: GenericChooser(Room)),
            ('no option "filter"', lambda: GenericChooser([Room], filter={})),
            ('"filter" meant', lambda: form_for({Room: {"filterz": {}}})()),
            ("register_chooser.Notice", lambda: str(form_for([Notice])())),
            ("is none", forms.modelform_factory(Pin, fields=["name"], widgets={"name": GenericChooser([Room])})),
            ("ModelForm", lambda: GenericChooser([Room]).value_from_datadict({}, {}, "key")),
        ]:
            with self.subTest(words), self.assertRaisesRegex(ImproperlyConfigured, words):
                build()
