"""What the endpoint and a field check beyond a record's own site."""

from django import forms
from django.contrib import admin

from pipit.widgets import Chooser

from .admins import serving
from .cases import TwoSites, registered
from .models import Event, Room, Session

SESSIONS = "/pipit/choosers/tests.session/"


class ThroughARelationTest(TwoSites):
    def setUp(self):
        super().setUp()
        event = Event.objects.create(name="Fair")
        self.attic = Room.objects.create(name="Attic", site=self.theirs)
        self.sessions = {room.name: Session.objects.create(event=event, room=room).pk for room in Room.objects.all()}
        paths = ["room", "room__name", "room__within__name", "country__room__name"]
        options = {"search_fields": paths[1:], "filters": paths, "columns": paths[:2]}
        self.enterContext(registered(Session, permission="tests.view_room", **options))

    def rooms_for(self, query):
        names = {key: name for name, key in self.sessions.items()}
        return [names[row["id"]] for row in self.client.get(f"{SESSIONS}?{query}").json()["results"]]

    def test_a_search_finds_nothing_by_another_sites_record(self):
        Session.objects.filter(room=self.study).update(country="FR")
        self.assertEqual(self.rooms_for("search=secret"), [])
        self.assertEqual(self.rooms_for("search=lovelace"), ["Lovelace Hall", "Study"])
        self.client.force_login(self.manager)
        self.assertEqual(self.rooms_for("search=secret"), ["Study", "Secret Vault"])

    def test_a_filter_takes_it_for_absent(self):
        for query in [f"room={self.vault.pk}", "room__name__icontains=vault", "room__name__gte=Se&room__name__lt=Sf"]:
            self.assertEqual(self.rooms_for(query), [], query)
        self.assertEqual(self.rooms_for("room__isnull=true"), ["Secret Vault", "Attic"])
        self.assertEqual(self.rooms_for("room__name__isnull=false"), ["Lovelace Hall", "Study"])
        self.assertEqual(self.rooms_for(f"room={self.study.pk}"), ["Study"])

    def test_an_order_says_nothing_of_it(self):
        for query in ["ordering=room__name", "ordering=-room__name", "ordering=room"]:
            before = self.rooms_for(query)
            Room.objects.filter(pk=self.attic.pk).update(name="Zoo")
            self.assertEqual(self.rooms_for(query), before, query)
            Room.objects.filter(pk=self.attic.pk).update(name="Attic")
        own = [name for name in self.rooms_for("ordering=-room__name") if name in ("Study", "Lovelace Hall")]
        self.assertEqual(own, ["Study", "Lovelace Hall"])


class PickableAndRootTest(TwoSites):
    def accepted(self, stored=None, **options):
        """The names of the rooms that the field takes."""

        class Form(forms.ModelForm):
            class Meta:
                fields = ("name", "room")
                widgets = {"room": Chooser(Room, **options)}  # noqa: RUF012

        def takes(room):
            event = Event.objects.create(name="Fair", site=self.ours, room=stored)
            reply = self.client.post(f"/admin/tests/event/{event.pk}/change/", {"name": "Fair", "room": room.pk})
            return reply.status_code == 302

        with serving(Event, type("EventAdmin", (admin.ModelAdmin,), {"form": Form})):
            return [room.name for room in Room.objects.order_by("pk") if takes(room)]

    def test_pickable_goes_by_fields_methods_and_what_the_endpoint_adds(self):
        for pickable, names in [
            ({"open": True}, ["Lovelace Hall"]),
            ({"seats__lt": 100}, ["Study"]),
            ({"size": ["large", "huge"]}, ["Lovelace Hall"]),
            ({"child_count": 0}, ["Study"]),
            ({"country": "DE", "within__isnull": False}, ["Study"]),
        ]:
            self.assertEqual(self.accepted(pickable=pickable), names, pickable)

    def test_root_takes_itself_and_what_lies_under_it(self):
        Room.objects.create(name="Cupboard", site=self.ours, within=self.study)
        self.assertEqual(self.accepted(root=self.study.pk), ["Study", "Cupboard"])
        self.assertEqual(self.accepted(root="site.no_such_key"), [])

    def test_a_stored_pick_stays(self):
        self.assertEqual(self.accepted(self.study, pickable={"open": True}), ["Lovelace Hall", "Study"])
