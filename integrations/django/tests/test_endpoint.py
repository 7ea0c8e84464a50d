from django.db import connection
from django.test.utils import CaptureQueriesContext

from .cases import TwoSites
from .models import Country, Event, Room, Session, Tag

ROOMS = "/pipit/choosers/tests.room/"


class EndpointTest(TwoSites):
    def names(self, query="", url=ROOMS):
        response = self.client.get(f"{url}?{query}")
        self.assertEqual(response.status_code, 200, response.content)
        return [row["title"] for row in response.json()["results"]]

    def assert_refused(self, url, status, words=""):
        response = self.client.get(url)
        self.assertEqual(response.status_code, status, url)
        self.assertEqual(list(response.json()), ["detail"])
        self.assertIn(words, response.json()["detail"])

    def test_an_anonymous_user_gets_nothing(self):
        self.client.logout()
        for url in [ROOMS, f"{ROOMS}{self.hall.pk}/", "/pipit/choosers/unknown/"]:
            self.assert_refused(url, 401)

    def test_a_user_without_permission_gets_nothing(self):
        self.client.force_login(self.user("visitor", [self.ours], []))
        for url in [ROOMS, f"{ROOMS}{self.hall.pk}/", "/pipit/choosers/tests.tag/"]:
            self.assert_refused(url, 403, "permission")
        self.assertEqual(self.names(url="/pipit/choosers/tests.country/"), ["Germany", "France"])

    def test_another_sites_rows_are_out_of_reach(self):
        Room.objects.create(name="Nowhere")
        self.assertEqual(self.names(), ["Lovelace Hall", "Study"])
        for query in ["search=vault", f"id__in={self.vault.pk}", f"id={self.vault.pk}"]:
            self.assertEqual(self.names(query), [])
        self.assert_refused(f"{ROOMS}{self.vault.pk}/", 404)
        self.assert_refused(f"{ROOMS}?site={self.theirs.pk}", 403, "site")
        self.assert_refused(f"{ROOMS}?site={self.ours.pk}&site={self.theirs.pk}", 403, "site")

    def test_a_user_with_no_site_sees_no_rows(self):
        self.client.force_login(self.user("new", [], ["view_room"]))
        self.assertEqual(self.names(), [])

    def test_a_user_of_two_sites_can_ask_for_one(self):
        self.client.force_login(self.manager)
        self.assertEqual(len(self.names()), 3)
        self.assertEqual(self.names(f"site={self.theirs.pk}"), ["Secret Vault"])
        self.assert_refused(f"{ROOMS}{self.hall.pk}/?site={self.theirs.pk}", 404)

    def test_a_record_of_two_sites_is_listed_once(self):
        Tag.objects.create(name="Quiet").sites.set([self.ours, self.theirs])
        self.client.force_login(self.manager)
        self.assertEqual(self.names(url="/pipit/choosers/tests.tag/"), ["Quiet"])

    def test_a_shared_record_names_only_the_sites_own_among_its_related_ones(self):
        def rooms(query=""):
            row = self.client.get(f"/pipit/choosers/with-rooms/FR/?{query}").json()
            self.assertEqual([room["title"] for room in row["room"]], row["room__name"])
            return row["room__name"]

        self.assertEqual(rooms(), ["Lovelace Hall"])
        self.assertEqual(rooms(f"site={self.theirs.pk}"), [])
        self.client.force_login(self.manager)
        self.assertEqual(rooms(), ["Lovelace Hall", "Secret Vault"])
        self.assertEqual(rooms(f"site={self.theirs.pk}"), ["Secret Vault"])

    def test_a_column_stops_at_another_sites_record(self):
        for room in [self.study, self.vault]:
            Session.objects.create(event=Event.objects.create(), room=room)
        rows = self.client.get("/pipit/choosers/tests.session/").json()["results"]
        self.assertEqual(
            [[row[path] for path in ["room", "room__name", "room__within__name"]] for row in rows],
            [[{"id": self.study.pk, "title": "Study"}, "Study", "Lovelace Hall"], [None, None, None]],
        )

    def test_a_method_column_names_no_other_sites_record(self):
        for room in [self.study, self.vault]:
            Session.objects.create(event=Event.objects.create(), room=room)
        rows = self.client.get("/pipit/choosers/worked-out/").json()["results"]
        study, unsaved = {"id": self.study.pk, "title": "Study"}, {"id": None, "title": "Unsaved"}
        self.assertEqual(
            [[row[path] for path in ["place", "rooms_in_use", "spare_room"]] for row in rows],
            [[study, [study], unsaved], [None, [study], unsaved]],
        )

    def test_only_declared_fields_are_sent(self):
        tag = self.hall.tags.create(name="Quiet")
        tag.sites.add(self.ours)
        Room.objects.filter(pk=self.hall.pk).update(photo="hall.png")
        response = self.client.get(f"{ROOMS}{self.hall.pk}/")
        self.assertEqual(
            response.json(),
            {
                "id": self.hall.pk,
                "title": "Lovelace Hall",
                "name": "Lovelace Hall",
                "seats": 200,
                "size": "large",
                "country__name": "France",
                "tags": [{"id": str(tag.pk), "title": "Quiet"}],
                "image": "/hall.png",
                "site": self.ours.pk,
                "within": None,
                "child_count": 1,
            },
        )
        self.assertIn("no-store", response["Cache-Control"])

    def test_undeclared_filters_and_orders_are_refused(self):
        for key in ["door_code", "door_code__icontains", "country__name", "site__members", "seats__regex", "name"]:
            self.assert_refused(f"{ROOMS}?{key}=1", 400, f'"{key}"')
        for key in ["door_code", "size", "tags", "?", "--name"]:
            self.assert_refused(f"{ROOMS}?ordering={key}", 400, "Cannot order")

    def test_values_that_make_no_sense_are_refused(self):
        huge = "9" * 30
        queries = ["seats=many", f"seats={huge}", f"id__in=1,{huge}", "open=maybe", "tags=7", "within__icontains=a"]
        queries += [
            "seats=",
            "seats__gte=1&seats__gte=2",
            "limit=0",
            "limit=-1",
            "offset=x",
            f"offset={huge}",
            "page=0",
        ]
        queries += ["search=a%00", f"search={'a+' * 21}", f"id__in={'1,' * 500}1", "limit=²"]
        for query in queries:
            self.assert_refused(f"{ROOMS}?{query}", 400)
        for key in ["abc", huge]:
            self.assert_refused(f"{ROOMS}{key}/", 404)

    def test_filters(self):
        for query, names in {
            "country=FR": ["Lovelace Hall"],
            "country=FR&country=DE": ["Lovelace Hall", "Study"],
            "country__in=DE,IT": ["Study"],
            "seats__gte=100": ["Lovelace Hall"],
            "open=false": ["Study"],
            "within__isnull=true": ["Lovelace Hall"],
            f"within={self.hall.pk}": ["Study"],
            f"id__in={self.study.pk},{self.hall.pk},999": ["Lovelace Hall", "Study"],
            "ordering=seats,-name": ["Study", "Lovelace Hall"],
        }.items():
            self.assertEqual(self.names(query), names, query)

    def test_search_takes_parts_of_words_and_repeats_no_row(self):
        for name in ["Quiet", "Quite bright"]:
            self.hall.tags.create(name=name)
        for text in ["Lov", "hal+LACE", "qui", "lov+bright"]:
            self.assertEqual(self.names(f"search={text}"), ["Lovelace Hall"], text)
        self.assertEqual(self.names("search=%25"), [])

    def test_an_id_may_hold_any_character(self):
        Country.objects.create(id="a/b c", name="Odd")
        self.assertEqual(self.client.get("/pipit/choosers/tests.country/a%2Fb%20c/").json()["title"], "Odd")

    def test_pages_are_capped_and_lead_to_every_row(self):
        Room.objects.bulk_create(Room(name="Same", site=self.ours, country_id="FR") for _ in range(230))
        url, sizes, ids = f"{ROOMS}?ordering=name&page_size=100000", [], set()
        while url:
            page = self.client.get(url).json()
            sizes.append(len(page["results"]))
            ids |= {row["id"] for row in page["results"]}
            url = page["next"]
        self.assertEqual((sizes, len(ids), page["count"]), ([100, 100, 32], 232, 232))
        self.assertEqual(len(self.names("page=12")), 12)

    def test_a_long_page_costs_no_more_queries(self):
        Room.objects.bulk_create(Room(name="Same", site=self.ours, country_id="FR") for _ in range(100))
        with CaptureQueriesContext(connection) as short:
            self.names("limit=1")
        with self.assertNumQueries(len(short)):
            self.names("limit=100")

    def test_nothing_can_be_written(self):
        self.client.force_login(self.manager)
        self.assertEqual(self.client.options(ROOMS).json()["actions"], {})
        self.assertEqual(self.client.post(ROOMS, {"name": "New"}).status_code, 403)
        for method in [self.client.put, self.client.patch, self.client.delete]:
            self.assertEqual(method(f"{ROOMS}{self.hall.pk}/").status_code, 405)
