import json
import sys
from datetime import UTC, datetime
from io import BytesIO
from typing import Any

from django.conf import settings
from django.contrib.auth.models import Group, Permission, User
from django.core.files.base import ContentFile
from django.core.files.images import ImageFile
from django.core.management.base import BaseCommand
from django.db import transaction
from PIL import Image as Canvas
from PIL import ImageDraw
from wagtail.documents.models import Document
from wagtail.images.models import Image
from wagtail.models import Collection, GroupCollectionPermission, GroupPagePermission, Locale, Page, Site

from events.models import City, Country, EventPage, Person, SectionPage, Sponsor, Talk, Venue

PEOPLE = ["Ada Lovelace", "Charles Darwin", "Emmy Noether", "Lise Meitner", "Marie Curie", "Rosalind Franklin"]
SITES: dict[str, dict[str, Any]] = {
    "Physics": {
        "hostname": "127.0.0.1",
        "venues": [("Lecture theatre", 240), ("Observatory", 35), ("Optics laboratory", 24)],
        "events": ["A century of radioactivity", "Symmetry and conservation"],
        "draft": "Lovelace and the engine",
        "pictures": ["Orbits", "Prism", "Ripples"],
    },
    "Biology": {
        "hostname": "localhost",
        "venues": [("Greenhouse", 30), ("Herbarium", 16)],
        "events": ["Reading the double helix"],
        "draft": "Finches",
        "pictures": ["Cells", "Tree rings"],
    },
}


def permissions(*codenames: str) -> list[Permission]:
    return list(Permission.objects.filter(codename__in=codenames))


def add_picture(title: str, collection: Collection) -> None:
    hue = sum(title.encode()) * 37 % 360
    canvas = Canvas.new("RGB", (1600, 1200))
    for ring in range(10, 0, -1):
        ImageDraw.Draw(canvas).circle((800, 600), ring * 100, f"hsl({hue}, 55%, {90 - ring * 6}%)")
    file = BytesIO()
    canvas.save(file, "JPEG")
    image = ImageFile(file, name=f"{title}.jpg")
    # Duplicates are found by the hash.
    Image.objects.create(
        title=title, description=f"Rings, for {title}", collection=collection, file=image
    ).get_file_hash()


def add_document(title: str, collection: Collection) -> None:
    Document.objects.create(title=title, collection=collection, file=ContentFile(title, f"{title}.txt")).get_file_hash()


def add_german() -> None:
    german = Locale.objects.create(language_code="de")
    names = {"Physics": "Physik", "Events": "Veranstaltungen", "Symmetry and conservation": "Symmetrie und Erhaltung"}
    for english, title in names.items():
        page = Page.objects.filter(title=english).order_by("path").specific()[0].copy_for_translation(german)
        page.title = title
        page.save_revision().publish()


def add_event(section: Page, title: str, venue: Venue, *, live: bool) -> None:
    lyon, curie = City.objects.get(name="Lyon"), Person.objects.get(name="Marie Curie")
    page = EventPage(title=title, live=False, country_id="FR", city=lyon, venue=venue, people=[curie], budget=1200)
    page.body = [("tour_stop", {"country": lyon.country, "city": lyon}), ("person", curie)]
    page.talks = [Talk(title="Welcome", country_id="FR", city=lyon, fee=150, sort_order=0)]
    page.featured, page.featured_until = True, datetime(2030, 5, 6, 12, tzinfo=UTC)
    page.blurb = "<p>Free, and <b>open to all</b>.</p>"
    page.banners = [("text", "<p>Book early.</p>"), ("person", curie)]
    page.sponsors = [Sponsor(name="Friends of the Faculty", sort_order=0)]
    revision = section.add_child(instance=page).save_revision()
    if live:
        revision.publish()


def add_site(name: str, port: int) -> None:
    """With a home page, a collection and a group of editors."""
    given = SITES[name]
    home = Page.get_first_root_node().add_child(instance=SectionPage(title=name))
    site = Site.objects.create(
        site_name=name, hostname=given["hostname"], port=port, root_page=home, is_default_site=name == "Physics"
    )
    venues = [Venue.objects.create(site=site, name=venue, capacity=seats) for venue, seats in given["venues"]]
    section = home.add_child(instance=SectionPage(title="Events"))
    home.add_child(instance=SectionPage(title="About"))
    for title in [*given["events"], given["draft"]]:
        add_event(section, title, venues[0], live=title != given["draft"])
    collection = Collection.get_first_root_node().add_child(name=name)
    for title in given["pictures"]:
        add_picture(title, collection)
    for title in ["programme", "floor plan"]:
        add_document(f"{name} {title}", collection)

    group = Group.objects.create(name=f"{name} editors")
    group.permissions.set(permissions("access_admin", "view_country", "view_city", "view_person", "view_venue"))
    group.permissions.add(*permissions("add_venue", "change_venue"))
    for permission in permissions("add_page", "change_page", "publish_page"):
        GroupPagePermission.objects.create(group=group, page=home, permission=permission)
    for permission in permissions("add_image", "choose_image", "add_document", "choose_document"):
        GroupCollectionPermission.objects.create(group=group, collection=collection, permission=permission)


def add_accounts(password: str) -> None:
    Group.objects.create(name="Treasurers").permissions.set(permissions("promote_eventpage"))
    User.objects.create_superuser("superuser", password=password)
    memberships = {
        "manager": ["Physics editors", "Biology editors", "Treasurers"],
        "editor": ["Physics editors"],
        "biologist": ["Biology editors"],
        "stock": ["Editors"],
    }
    for name, groups in memberships.items():
        User.objects.create_user(name, password=password).groups.set(Group.objects.filter(name__in=groups))


class Command(BaseCommand):
    help = 'Fills an empty database. It reads {"countries", "cities", "password", "port"} as JSON from stdin.'

    @transaction.atomic
    def handle(self, **options: Any) -> None:
        given = json.load(sys.stdin.buffer)
        if Venue.objects.exists():
            Site.objects.update(port=given["port"])
            return
        Country.objects.bulk_create(Country(**row) for row in given["countries"])
        City.objects.bulk_create(City(**row) for row in given["cities"])
        Person.objects.bulk_create(Person(name=name) for name in PEOPLE)
        # Wagtail's welcome page, and its site with it.
        Page.objects.filter(depth=2).delete()
        for name in SITES:
            add_site(name, given["port"])
        if getattr(settings, "WAGTAIL_I18N_ENABLED", False):
            add_german()
        add_accounts(given["password"])
