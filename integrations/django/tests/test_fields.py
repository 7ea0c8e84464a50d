from django import forms
from django.test import RequestFactory

from pipit.middleware import pipit_middleware
from pipit.widgets import Chooser

from .cases import TwoSites, chooser_of, registered
from .models import Event, Room, Session


class AdminTest(TwoSites):
    def setUp(self):
        super().setUp()
        self.event = Event.objects.create(name="Open day", site=self.ours, country_id="FR", room=self.hall)
        self.url = f"/admin/tests/event/{self.event.pk}/change/"

    def post(self, url=None, **changes):
        """Gives the codes of the errors by field, which are none if it was saved."""
        data = {"name": "Changed", "site": self.ours.pk, "country": "FR", "room": self.hall.pk}
        data |= {"session_set-TOTAL_FORMS": 1, "session_set-INITIAL_FORMS": 0}
        data |= {name.replace("row_", "session_set-0-"): value for name, value in changes.items()}
        response = self.client.post(url or self.url, {name: value for name, value in data.items() if value is not None})
        self.event.refresh_from_db()
        if response.status_code == 302:
            return {}
        self.assertNotContains(response, "Secret Vault")
        [row] = response.context["inline_admin_formsets"][0].formset.errors
        errors = {**response.context["adminform"].form.errors, **{f"row_{name}": one for name, one in row.items()}}
        return {name: messages[0] for name, messages in errors.items()}

    def test_relations_get_the_chooser_unless_they_ask_for_less(self):
        page = self.client.get(self.url)
        links = {"country": {"name": "country"}, "site": {"name": "site"}}
        self.assertEqual(chooser_of(page, "room")["linked-fields"], links)
        self.assertEqual(chooser_of(page, "overflow")["src"], "/pipit/choosers/tests.room/")
        self.assertEqual(
            chooser_of(page, "session_set-0-room")["src"], f"/pipit/choosers/tests.room/?site={self.ours.pk}"
        )
        self.assertNotIn("edit-url", chooser_of(page, "room"))
        self.assertIsNone(chooser_of(page, "country"))
        self.assertIsNone(chooser_of(page, "hall"))
        self.assertNotContains(page, "Study")
        self.client.force_login(self.manager)
        self.assertEqual(chooser_of(self.client.get(self.url), "room")["edit-url"], "/admin/tests/room/{id}/change/")
        self.assertIsNone(chooser_of(self.client.get(f"/admin/tests/room/{self.hall.pk}/change/"), "within"))

    def test_a_good_choice_is_saved(self):
        study = self.study.pk
        self.assertEqual(self.post(country="DE", room=study, overflow=[study], row_room=self.hall.pk), {})
        self.assertEqual((self.event.room, self.event.overflow.get()), (self.study, self.study))
        self.assertEqual(Session.objects.get().room, self.hall)

    def test_another_sites_id_is_refused_and_not_named(self):
        vault = self.vault.pk
        errors = self.post(room=vault, overflow=[self.hall.pk, vault], row_room=vault)
        self.assertEqual(list(errors), ["room", "overflow", "row_room"])
        self.assertIn("another site", errors["room"])
        self.assertEqual(list(self.post(room=vault, site=self.theirs.pk)), ["room"])
        self.assertEqual(list(self.post(room=vault, site=None)), ["room"])
        self.assertEqual((self.event.name, self.event.room), ("Open day", self.hall))

    def test_a_user_of_both_sites_is_held_to_the_records(self):
        self.client.force_login(self.manager)
        data = {"name": "Moved", "country": "FR", "session_set-TOTAL_FORMS": 0, "session_set-INITIAL_FORMS": 0}
        for url, site, room, status in [
            (self.url, self.ours, self.vault, 200),
            (f"{self.url}?without=site", self.theirs, self.vault, 200),
            (self.url, self.theirs, self.hall, 200),
            (self.url, self.theirs, self.vault, 302),
        ]:
            self.assertEqual(self.client.post(url, {**data, "site": site.pk, "room": room.pk}).status_code, status)

    def test_an_id_outside_the_linked_filter_is_refused(self):
        self.assertEqual(
            self.post(room=self.study.pk), {"room": "This choice does not go with “Country”. Change one of the two."}
        )
        self.assertEqual(list(self.post(country="DE")), ["room"])
        self.assertEqual(list(self.post(country=None, room=self.study.pk)), ["room"])
        self.assertEqual(list(self.post(row_country="FR", row_room=self.study.pk)), ["row_room"])
        self.assertEqual(self.post(country="", room=self.study.pk), {})

    def test_a_linked_field_that_the_form_lacks_filters_by_its_stored_value(self):
        url = f"{self.url}?without=country"
        room = chooser_of(self.client.get(url), "room")
        self.assertEqual((room["filter"], list(room["linked-fields"])), ({"country": ["FR"]}, ["site"]))
        self.assertEqual(list(self.post(url, country="DE", room=self.study.pk)), ["room"])

    def test_a_stored_pick_that_the_user_cannot_see_is_kept_and_not_named(self):
        Event.objects.update(room=self.vault)
        self.event.overflow.add(self.vault)
        page = self.client.get(self.url)
        self.assertNotContains(page, "Secret Vault")
        self.assertContains(page, f'<option value="{self.vault.pk}" selected>', 2)
        self.assertEqual(self.post(room=self.vault.pk, overflow=[self.vault.pk, self.hall.pk]), {})
        self.assertEqual((self.event.room, self.event.overflow.count()), (self.vault, 2))

    def test_an_initial_value_from_the_url_is_no_stored_pick(self):
        url = f"/admin/tests/event/add/?room={self.vault.pk}"
        self.assertNotContains(self.client.get(url), "Secret Vault")
        self.assertEqual(list(self.post(url, room=self.vault.pk, site="")), ["room"])

    def test_what_is_no_id_is_an_error_on_its_field(self):
        self.assertEqual(
            list(self.post(room="abc", overflow=["abc"], row_room="1,2")), ["room", "overflow", "row_room"]
        )

    def test_a_user_without_the_choosers_own_permission_keeps_a_pick_but_makes_none(self):
        self.client.force_login(self.user("clerk", [self.ours], ["change_event", "add_session"]))
        with registered(Room, permission="tests.view_room", default=True):
            self.assertEqual(self.client.get(chooser_of(self.client.get(self.url), "room")["src"]).status_code, 403)
            self.assertEqual(self.post(), {})
            self.assertEqual(list(self.post(overflow=[self.hall.pk])), ["overflow"])

    def test_a_user_who_may_not_view_rooms_picks_their_sites_through_the_field_alone(self):
        self.client.force_login(self.user("clerk", [self.ours], ["change_event", "add_session"]))
        src = chooser_of(self.client.get(self.url), "room")["src"]
        self.assertEqual([row["title"] for row in self.client.get(src).json()["results"]], ["Lovelace Hall", "Study"])
        self.assertEqual(self.client.get("/pipit/choosers/tests.room/").status_code, 403)
        self.assertEqual(self.post(overflow=[self.hall.pk]), {})
        self.assertEqual(list(self.post(overflow=[self.vault.pk], site="")), ["overflow"])
        self.client.force_login(self.user("other", [self.ours], []))
        self.assertEqual(self.client.get(src).status_code, 403)


class PlainFormTest(TwoSites):
    def errors(self, widget, data):
        class Booking(forms.Form):
            land = forms.CharField(required=False)
            room = forms.ModelChoiceField(Room.objects.all(), widget=widget)

        request = RequestFactory().post("/")
        request.user = self.editor
        posted = {f"trip-{name}": value for name, value in data.items()}
        return pipit_middleware(lambda request: Booking(posted, prefix="trip").errors)(request)

    def test_every_kind_of_lookup_is_followed(self):
        for lookup in ["land", "#id_trip-land", {"id": "id_trip-land"}, {"match": r"^id_\w+-", "append": "land"}]:
            widget = Chooser(Room, linked_fields={"country": lookup})
            self.assertFalse(self.errors(widget, {"land": "FR", "room": self.hall.pk}), lookup)
            self.assertIn("room", self.errors(widget, {"land": "DE", "room": self.hall.pk}), lookup)

    def test_a_required_link_must_be_filled_in(self):
        widget = Chooser(Room, linked_fields={"country": {"name": "land", "required": True}})
        self.assertEqual(self.errors(widget, {"room": self.hall.pk}), {"room": ["Fill in “Land” first."]})

    def test_a_fixed_filter_is_enforced(self):
        widget = Chooser(Room, filter={"open": True})
        self.assertFalse(self.errors(widget, {"room": self.hall.pk}))
        self.assertIn("room", self.errors(widget, {"room": self.study.pk}))
        self.assertIn("room", self.errors(Chooser(Room), {"room": self.vault.pk}))
