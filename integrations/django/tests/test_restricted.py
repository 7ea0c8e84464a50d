import json
import re
from datetime import UTC, datetime

from django.contrib.admin import ModelAdmin
from django.contrib.auth.admin import UserAdmin
from django.contrib.auth.models import User
from django.core.exceptions import ImproperlyConfigured
from django.utils import timezone, translation

from pipit.restricted import RestrictedAdmin

from .admins import serving
from .cases import TwoSites, options_of
from .models import Event, Notice, Room


class RestrictedTest(TwoSites):
    def setUp(self):
        super().setUp()
        self.notice = Notice.objects.create(name="Exams", starts=datetime(2030, 1, 2, 9, tzinfo=UTC), details={"a": 1})
        self.url = f"/admin/tests/notice/{self.notice.pk}/change/"

    def post(self, **changes):
        starts = timezone.localtime(self.notice.starts)
        data = {"name": "Changed", "starts_0": starts.date(), "starts_1": starts.time(), "details": '{"a":1}'}
        return self.client.post(self.url, {**data, **changes})

    def test_an_untouched_split_date_and_an_empty_required_field_save(self):
        self.assertEqual(self.post().status_code, 302)
        self.assertEqual(
            Notice.objects.values_list("name", "starts", "details").get(), ("Changed", self.notice.starts, {"a": 1})
        )

    def test_a_change_is_refused(self):
        for change in [{"starts_0": "2031-01-01"}, {"starts_0": "soon"}, {"reference": "A1"}, {"details": "{"}]:
            self.assertContains(self.post(**change), "You do not have permission to change this field.", 1)
        self.assertEqual(Notice.objects.get().name, "Exams")

    def test_a_colleagues_change_is_shown_and_then_kept(self):
        later = datetime(2031, 5, 6, 18, tzinfo=UTC)
        Notice.objects.update(starts=later)
        self.assertContains(self.post(), 'name="starts_0" value="2031-05-06"')
        self.notice.refresh_from_db()
        self.assertEqual(self.post().status_code, 302)
        self.assertEqual(Notice.objects.values_list("name", "starts").get(), ("Changed", later))


def locked_names(response):
    [panel] = json.loads(re.search(r'id="pipit-restricted-fields"[^>]*>(.*?)</script>', response.content.decode())[1])
    return panel["names"]


def restricting(name, *bases, **options):
    return type("Guarded", (RestrictedAdmin, *bases), {"restricted_fieldsets": {name: "tests.delete_site"}, **options})


class FieldsetNameTest(TwoSites):
    def setUp(self):
        self.client.force_login(self.user("clerk", [], ["add_user", "change_user", "add_event", "change_event"]))
        self.url = f"/admin/auth/user/{self.editor.pk}/change/"

    def test_a_translated_fieldset_is_restricted_in_every_language(self):
        data = {"username": "editor", "date_joined_0": "2020-01-01", "date_joined_1": "10:00", "is_superuser": "on"}
        for name in ["Permissions", translation.gettext_lazy("Permissions")]:
            for language in ["en", "de", "ja"]:
                with serving(User, restricting(name, UserAdmin)), translation.override(language):
                    self.assertIn("is_superuser", locked_names(self.client.get(self.url)))
                    self.assertIn("is_superuser", self.client.post(self.url, data).context["adminform"].form.errors)
        self.assertFalse(User.objects.filter(is_superuser=True))

    def test_an_add_page_without_the_fieldset_works(self):
        data = {"username": "new", "password1": "a", "password2": "a", "usable_password": "true"}
        with serving(User, restricting("Permissions", UserAdmin)):
            self.assertEqual(self.client.post("/admin/auth/user/add/", data).status_code, 302)

    def test_fieldsets_may_come_from_a_method_that_translates_at_once(self):
        def get_fieldsets(self, request, obj=None):
            own = [(translation.gettext("Permissions"), {"fields": ["country"]})]
            return [(None, {"fields": ["name"]}), *own] if obj else [(None, {"fields": ["name", "country"]})]

        event = Event.objects.create(name="Fair")
        with serving(Event, restricting("Permissions", get_fieldsets=get_fieldsets)), translation.override("de"):
            for url in ["/admin/tests/event/add/", f"/admin/tests/event/{event.pk}/change/"]:
                errors = self.client.post(url, {"name": "Changed", "country": "FR"}).context["adminform"].form.errors
                self.assertEqual(list(errors), ["country"])

    def test_a_fieldset_that_is_not_there_is_named_and_nothing_is_saved(self):
        for options in [{}, {"fieldsets": [("Money", {"fields": ["name"]})]}]:
            with serving(Event, restricting("Budget", **options)) as model_admin:
                self.assertIn('"Budget"', model_admin.check()[0].msg)
                with (
                    self.assertRaisesMessage(ImproperlyConfigured, 'names "Budget"'),
                    self.assertLogs("django.request"),
                ):
                    self.client.post("/admin/tests/event/add/", {"name": "Fair"})
        self.assertFalse(Event.objects.all())


class OtherRoutesTest(TwoSites):
    def setUp(self):
        super().setUp()
        self.event = Event.objects.create(name="Fair", country_id="FR", room=self.hall)
        self.event.overflow.add(self.hall)
        self.url = f"/admin/tests/event/{self.event.pk}/change/"
        self.fieldsets = [(None, {"fields": ["name"]}), ("Place", {"fields": ["country", "room", "overflow"]})]
        self.copy = {"name": "Copy", "country": "FR", "room": self.hall.pk, "overflow": self.hall.pk, "_saveasnew": ""}

    def serve(self, *bases, **options):
        self.enterContext(serving(Event, restricting("Place", *bases, fieldsets=self.fieldsets, **options)))

    def test_save_as_new_copies_the_stored_values_and_refuses_others(self):
        self.serve(save_as=True)
        self.assertContains(self.client.post(self.url, {**self.copy, "country": "DE"}), "permission to change")
        self.assertEqual(self.client.post(self.url, self.copy).status_code, 302)
        copy = Event.objects.get(name="Copy")
        self.assertEqual((copy.country_id, copy.room, list(copy.overflow.all())), ("FR", self.hall, [self.hall]))

    def test_nothing_is_copied_from_a_record_that_the_user_may_not_see(self):
        self.serve(get_queryset=lambda self, request: Event.objects.none())
        self.assertContains(self.client.post(self.url, self.copy), "permission to change")
        self.assertEqual(Event.objects.count(), 1)

    def test_a_locked_field_takes_no_value_from_the_url(self):
        self.serve()
        form = self.client.get("/admin/tests/event/add/?name=Gala&country=DE").context["adminform"].form
        self.assertEqual((form["name"].value(), form["country"].value()), ("Gala", None))

    def test_the_list_does_not_write_a_restricted_field(self):
        self.serve(list_display=["id", "name", "country"], list_editable=["name", "country"])
        row = {"TOTAL_FORMS": 1, "INITIAL_FORMS": 1, "0-id": self.event.pk, "0-name": "Changed", "0-country": "DE"}
        self.client.post("/admin/tests/event/", {"_save": "", **{f"form-{key}": one for key, one in row.items()}})
        self.assertEqual(Event.objects.values_list("name", "country").get(), ("Changed", "FR"))

    def test_what_another_get_form_has_narrowed_stays_so(self):
        class Narrowing(ModelAdmin):
            def get_form(self, request, obj=None, **kwargs):
                form = super().get_form(request, obj, **kwargs)
                form.base_fields["room"].queryset = Room.objects.filter(open=True)
                return form

        self.serve(Narrowing)
        self.assertEqual(options_of(self.client.get(self.url), "room"), ["Lovelace Hall"])

    def test_a_stored_pick_that_is_no_longer_offered_is_kept_and_blocks_no_save(self):
        Event.objects.update(hall=self.study)
        self.fieldsets[1] = ("Place", {"fields": ["hall"]})
        self.serve()
        self.assertContains(self.client.post(self.url, {"name": "A", "hall": self.hall.pk}), "permission to change")
        self.assertEqual(self.client.post(self.url, {"name": "A", "hall": ""}).status_code, 302)
        self.assertEqual(Event.objects.get().hall, self.study)

    def test_a_template_that_extends_pipits_still_gets_its_panels(self):
        self.serve(change_form_template="pipit/change_form.html")
        page = self.client.get(self.url)
        self.assertEqual(locked_names(page), ["country", "room", "overflow"])
        self.assertEqual([permission for _, permission in page.context["panels"]], [None, "tests.delete_site"])
