from django.contrib import admin

from pipit.list_filters import ChooserFilter

from .admins import serving
from .cases import TwoSites, chooser_of, options_of
from .models import Event, Room

LIST = "/admin/tests/event/"


class EventAdmin(admin.ModelAdmin):
    list_filter = tuple((path, ChooserFilter) for path in ["room", "overflow", "hall", "room__country"])


class ChooserFilterTest(TwoSites):
    def setUp(self):
        self.client.force_login(self.user("clerk", [self.ours], ["view_event"]))
        self.enterContext(serving(Event, EventAdmin))
        for name, room in [("Fair", self.hall), ("Exam", self.study), ("Heist", self.vault), ("Walk", None)]:
            Event.objects.create(name=name, room=room).overflow.set([self.study] if name == "Walk" else [])

    def test_it_filters_as_the_admins_own_does(self):
        for query, names in [
            (f"room__id__exact={self.hall.pk}", ["Fair"]),
            ("room__isnull=True", ["Walk"]),
            (f"overflow__id__exact={self.study.pk}", ["Walk"]),
            ("room__country__id__exact=DE", ["Exam"]),
        ]:
            self.assertEqual(
                [event.name for event in self.client.get(f"{LIST}?{query}").context["cl"].result_list], names
            )
        self.assertEqual(self.client.get(f"{LIST}?room__id__exact=abc").status_code, 302)

    def test_the_page_does_not_grow_with_the_table(self):
        before = len(self.client.get(LIST).content)
        Room.objects.bulk_create(Room(name=f"Room {number}", site=self.ours) for number in range(500))
        self.assertEqual(len(self.client.get(LIST).content), before)

    def test_whoever_sees_the_list_can_pick_among_their_sites_records(self):
        page = self.client.get(f"{LIST}?room__id__exact={self.hall.pk}")
        self.assertEqual(options_of(page, "room__id__exact"), ["Lovelace Hall"])
        rows = self.client.get(chooser_of(page, "room__id__exact")["src"]).json()["results"]
        self.assertEqual([row["title"] for row in rows], ["Lovelace Hall", "Study"])
        self.assertNotContains(self.client.get(f"{LIST}?room__id__exact={self.vault.pk}"), "Secret Vault")

    def test_a_relation_with_limited_choices_has_a_select_of_those(self):
        page = self.client.get(LIST)
        self.assertIsNone(chooser_of(page, "hall__id__exact"))
        self.assertEqual(options_of(page, "hall__id__exact"), ["Lovelace Hall"])
