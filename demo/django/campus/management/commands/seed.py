import json
import sys

from django.contrib.auth.models import Group, Permission, User
from django.core.management.base import BaseCommand
from django.db import transaction
from django.utils.text import slugify

from campus.models import City, Country, Event, Highlight, Location, Membership, Person, Site

GROUPS = {
    # Given per site, through a membership.
    "Admins": ["add_location", "change_location", "delete_location"],
    "Editors": ["change_location"],
    # Given everywhere, for the Django admin.
    "Event editors": [
        *("add_event", "change_event", "add_person", "change_person", "view_city", "view_location"),
        *("add_tourstop", "change_tourstop", "delete_tourstop"),
        *("add_highlight", "change_highlight"),
    ],
    "Event promoters": ["promote_event"],
}

PEOPLE = [
    ("Ada Lovelace", "London", "GB"),
    ("Albert Einstein", "Ulm", "DE"),
    ("Barbara McClintock", "Hartford", "US"),
    ("Charles Darwin", "Shrewsbury", "GB"),
    ("Emmy Noether", "Erlangen", "DE"),
    ("Enrico Fermi", "Rome", "IT"),
    ("Hideki Yukawa", "Tokyo", "JP"),
    ("Lise Meitner", "Vienna", "AT"),
    ("Marie Curie", "Warsaw", "PL"),
    ("Niels Bohr", "Copenhagen", "DK"),
    ("Rita Levi-Montalcini", "Turin", "IT"),
    ("Rosalind Franklin", "London", "GB"),
]

ROOMS = {
    "Physics": [("Lecture theatre", 240), ("Optics laboratory", 24), ("Observatory", 35), ("Seminar room", 40)],
    "Biology": [("Lecture theatre", 180), ("Herbarium", 16), ("Greenhouse", 30)],
}
CAMPUSES = [("Edinburgh", "GB"), ("Lyon", "FR"), ("Kraków", "PL"), ("Porto", "PT"), ("Uppsala", "SE"), ("Graz", "AT")]

EVENTS = [
    ("Physics", "A century of radioactivity", ["Marie Curie", "Lise Meitner"]),
    ("Physics", "Symmetry and conservation", ["Emmy Noether"]),
    ("Biology", "Reading the double helix", ["Rosalind Franklin"]),
]


def city_named(name: str, country: str) -> City:
    return City.objects.filter(name=name, country=country).latest("population")


class Command(BaseCommand):
    help = 'Fills an empty database. It reads {"countries": [...], "cities": [...], "password": "..."} from stdin.'

    @transaction.atomic
    def handle(self, **options) -> None:
        given = json.load(sys.stdin.buffer)
        if Site.objects.exists():
            return
        Country.objects.bulk_create(Country(**row) for row in given["countries"])
        City.objects.bulk_create(City(**row) for row in given["cities"])
        for name, *birthplace in PEOPLE:
            Person.objects.create(name=name, slug=slugify(name), birthplace=city_named(*birthplace))
        self.add_sites()
        self.add_events()
        self.add_highlights()
        self.add_accounts(given["password"])

    def add_sites(self) -> None:
        for site_name, rooms in ROOMS.items():
            site = Site.objects.create(name=site_name, hostname=f"{site_name.lower()}.example.edu")
            for campus in CAMPUSES:
                city = city_named(*campus)
                for room, capacity in rooms:
                    name = f"{room}, {city}"
                    Location.objects.create(
                        site=site,
                        name=name,
                        slug=slugify(name),
                        country=city.country,
                        city=city,
                        capacity=capacity,
                        step_free=room not in ("Observatory", "Herbarium"),
                    )

    def add_events(self) -> None:
        for site_name, title, names in EVENTS:
            site = Site.objects.get(name=site_name)
            event = Event.objects.create(
                site=site,
                title=title,
                slug=slugify(title),
                location=site.location_set.earliest("id"),
                blurb="A public lecture.\nEntry is free.",
                featured=True,
                poster_person=Person.objects.get(name=names[0]),
            )
            event.people.set(Person.objects.filter(name__in=names))
            event.stops.create(country_id="FR", city=city_named("Paris", "FR"))

    def add_highlights(self) -> None:
        for site in Site.objects.all():
            Highlight.objects.create(site=site, heading="Room of the month", subject=site.location_set.earliest("id"))

    def add_accounts(self, password: str) -> None:
        groups = {name: Group.objects.create(name=name) for name in GROUPS}
        for name, codenames in GROUPS.items():
            groups[name].permissions.set(Permission.objects.filter(codename__in=codenames))

        def add_staff(username: str, everywhere: list, by_site: dict) -> None:
            user = User.objects.create_user(username, password=password, is_staff=True)
            user.groups.set(groups[name] for name in everywhere)
            for site, name in by_site.items():
                Membership.objects.create(user=user, site=Site.objects.get(name=site), group=groups[name])

        User.objects.create_superuser("superuser", password=password)
        add_staff("manager", ["Event editors", "Event promoters"], {"Physics": "Admins", "Biology": "Editors"})
        add_staff("editor", ["Event editors"], {"Physics": "Editors"})
