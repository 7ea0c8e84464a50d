from django import forms
from django.contrib import admin
from django.db import models

from pipit.widgets import Chooser, MultipleChooser

from .admins import serving
from .cases import TwoSites, chooser_of, options_of, registered
from .models import Country, Event, Room, Session

NO_ROWS = {"session_set-TOTAL_FORMS": 0, "session_set-INITIAL_FORMS": 0}


class ThemeSelect(forms.Select):
    pass


class Theme(admin.ModelAdmin):
    def formfield_for_foreignkey(self, db_field, request, **kwargs):
        return super().formfield_for_foreignkey(
            db_field, request, **{"widget": ThemeSelect({"class": "fine"}), **kwargs}
        )


def narrowing(rows, widget=None):
    class Form(forms.ModelForm):
        class Meta:
            widgets = {"room": widget} if widget else {}

        def __init__(self, *args, **kwargs):
            super().__init__(*args, **kwargs)
            self.fields["room"].queryset = rows

    return type("Narrowing", (admin.ModelAdmin,), {"form": Form, "fields": ["name", "room"]})


class EventPage(TwoSites):
    def setUp(self):
        super().setUp()
        self.event = Event.objects.create(name="Open day", site=self.ours, room=self.hall)
        self.url = f"/admin/tests/event/{self.event.pk}/change/"

    def page_of(self, model_admin):
        with serving(Event, model_admin):
            return self.client.get(self.url)


class NarrowedTest(EventPage):
    def test_the_select_that_stays_is_confined_to_the_site(self):
        for widget in [None, Chooser(Room)]:
            with serving(Event, narrowing(Room.objects.filter(open=True), widget)):
                page = self.client.get(self.url)
                self.assertEqual((chooser_of(page, "room"), options_of(page, "room")), (None, ["Lovelace Hall"]))
                self.assertContains(self.client.post(self.url, {"name": "A", "room": self.vault.pk}), "another site")

    def test_it_keeps_a_stored_pick_of_another_site_by_its_id(self):
        Event.objects.update(room=self.vault)
        with serving(Event, narrowing(Room.objects.filter(open=True))):
            self.assertEqual(options_of(self.client.get(self.url), "room"), ["Lovelace Hall", str(self.vault.pk)])
            self.assertEqual(self.client.post(self.url, {"name": "A", "room": self.vault.pk}).status_code, 302)
        self.assertEqual(Event.objects.get().room, self.vault)

    def test_a_narrowing_that_the_chooser_makes_too_keeps_the_chooser(self):
        for rows, widget in [
            (Room.objects.filter(site=self.ours), None),
            (Room.objects.filter(open=True), Chooser(Room, filter={"open": True})),
        ]:
            self.assertIsNotNone(chooser_of(self.page_of(narrowing(rows, widget)), "room"))

    def test_no_grant_is_given_for_a_narrowed_field(self):
        self.client.force_login(self.user("clerk", [self.ours], ["change_event"]))
        page = self.page_of(narrowing(Room.objects.filter(site=self.ours)))
        self.assertEqual(options_of(page, "room"), ["Lovelace Hall", "Study"])
        self.assertNotContains(page, "through=")

    def test_empty_sliced_and_joined_querysets_list_their_own_rows(self):
        rooms = Room.objects.all()
        for rows, names in [
            (rooms.none(), []),
            (rooms.order_by("-name")[:1], ["Study"]),
            (rooms.filter(open=False).union(rooms.filter(name="Secret Vault")), ["Study"]),
        ]:
            self.assertEqual(options_of(self.page_of(narrowing(rows)), "room"), names)

    def test_a_form_outside_the_admin_lists_only_its_fields_rows(self):
        class Booking(forms.Form):
            rooms = forms.ModelMultipleChoiceField(Room.objects.filter(open=False), widget=MultipleChooser(Room))

        self.assertHTMLEqual(
            str(Booking(auto_id=False)["rooms"]),
            f'<select name="rooms" required multiple><option value="{self.study.pk}">Study</option></select>',
        )


class UsualWidgetTest(EventPage):
    def test_a_themes_select_gives_way_and_hands_on_its_class(self):
        page = self.page_of(type("Themed", (Theme,), {"fields": ["room", "overflow"]}))
        self.assertIsNotNone(chooser_of(page, "room"))
        self.assertRegex(page.content.decode(), r'<select name="room" class="fine"')
        self.assertNotContains(page, "Hold down")

    def test_so_does_one_that_comes_by_formfield_overrides(self):
        overrides = {models.ForeignKey: {"widget": ThemeSelect}}
        page = self.page_of(type("Themed", (admin.ModelAdmin,), {"formfield_overrides": overrides}))
        self.assertIsNotNone(chooser_of(page, "room"))

    def test_a_widget_for_one_relation_stays_and_so_does_djangos_own_when_named(self):
        class ForRooms(admin.ModelAdmin):
            def formfield_for_foreignkey(self, db_field, request, **kwargs):
                widget = {"widget": ThemeSelect} if db_field.related_model is Room else {}
                return super().formfield_for_foreignkey(db_field, request, **kwargs, **widget)

        class Plain(admin.ModelAdmin):
            formfield_overrides = {models.ForeignKey: {"widget": forms.Select}}  # noqa: RUF012

        for model_admin in [ForRooms, Plain]:
            self.assertIsNone(chooser_of(self.page_of(model_admin), "room"))

    def test_the_link_to_a_text_key_is_written_as_the_admin_reads_it(self):
        Country.objects.create(id="SKU_40", name="Skuland")
        self.client.force_login(self.user("keeper", [], ["change_event", "change_country"]))
        with registered(Country, default=True), serving(Event, admin.ModelAdmin, Country):
            country = chooser_of(self.client.get(self.url), "country")
            [row] = self.client.get(f"{country['src']}&search=Skuland").json()["results"]
            self.assertContains(self.client.get(country["edit-url"].format(**row)), "Skuland")


class ParentsLinkTest(EventPage):
    """Rooms are linked by `name`, which an event has and its sessions lack."""

    def setUp(self):
        super().setUp()
        Event.objects.update(name="Study")
        self.session = Session.objects.create(event=self.event, room=self.hall)
        self.enterContext(registered(Room, linked_fields=["name"], site_field="site", default=True))

    def admin_with(self, **options):
        inline = type("Rows", (admin.TabularInline,), {"model": Session, "fields": ["room"]})
        return type("Events", (admin.ModelAdmin,), {"fields": ["name"], "inlines": [inline], **options})

    def post(self, name, room):
        row = {"TOTAL_FORMS": 1, "INITIAL_FORMS": 1, "0-id": self.session.pk, "0-room": room.pk}
        return self.client.post(self.url, {"name": name, **{f"session_set-{key}": one for key, one in row.items()}})

    def test_a_row_follows_its_parents_field_and_a_stored_pair_stays(self):
        with serving(Event, self.admin_with()):
            links = chooser_of(self.client.get(self.url), "session_set-0-room")["linked-fields"]
            self.assertEqual(links, {"name": {"name": "name"}})
            self.assertEqual(self.post("Study", self.hall).status_code, 302)
            self.assertContains(self.post("Other", self.hall), "does not go with")
            self.assertContains(self.post("Lovelace Hall", self.study), "does not go with")
            self.assertEqual(self.post("Study", self.study).status_code, 302)

    def test_a_parents_field_that_is_read_only_filters_by_its_stored_value(self):
        other = Room.objects.create(name="Attic", site=self.ours)
        with serving(Event, self.admin_with(readonly_fields=["name"])):
            room = chooser_of(self.client.get(self.url), "session_set-0-room")
            self.assertEqual((room["filter"], room.get("linked-fields")), ({"name": ["Study"]}, None))
            self.assertContains(self.post("Attic", other), "not one of those")
            self.assertEqual(self.post("", self.hall).status_code, 302)


class SaveAsNewTest(EventPage):
    def test_a_copy_keeps_picks_that_could_not_be_made_anew(self):
        Event.objects.update(room=self.vault, country="DE")
        data = {"name": "Copy", "site": self.ours.pk, "country": "DE", "room": self.vault.pk, **NO_ROWS}
        self.assertEqual(self.client.post("/admin/tests/event/add/", data).status_code, 200)
        self.assertEqual(self.client.post(self.url, {**data, "_saveasnew": ""}).status_code, 302)
        self.assertEqual(Event.objects.get(name="Copy").room, self.vault)

    def test_so_do_its_rows_but_not_by_the_id_of_another_records_row(self):
        def copy_with(row):
            rows = {"TOTAL_FORMS": 1, "INITIAL_FORMS": 1, "0-id": row.pk, "0-room": self.vault.pk}
            data = {"name": "Copy", "_saveasnew": "", **{f"session_set-{key}": one for key, one in rows.items()}}
            return self.client.post(self.url, data).status_code

        other = Event.objects.create(name="Other", site=self.theirs)
        self.assertEqual(copy_with(Session.objects.create(event=other, room=self.vault)), 200)
        self.assertEqual(copy_with(Session.objects.create(event=self.event, room=self.vault)), 302)
        self.assertEqual(Session.objects.get(event__name="Copy").room, self.vault)
