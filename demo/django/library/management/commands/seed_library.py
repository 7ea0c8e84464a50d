from django.contrib.auth.models import Group, Permission
from django.core.files.base import ContentFile
from django.core.management.base import BaseCommand
from django.db import transaction

from campus.models import Site
from library.models import Image, Page

SECTIONS = ("News", "Research", "Study")
YEARS = range(2001, 2026)
COLOURS = ("teal", "tomato", "gold", "navy", "olive", "plum")
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"><circle cx="2" cy="1.5" r="1" fill="{}"/></svg>'


class Command(BaseCommand):
    help = "Gives each site a page tree and some images, unless there are pages already."

    @transaction.atomic
    def handle(self, *args: str, **options: object) -> None:
        if Page.objects.exists():
            return
        Group.objects.get(name="Admins").permissions.add(*Permission.objects.filter(content_type__model="image"))
        for site in Site.objects.all():
            self.add_pages(site)
            for colour in COLOURS:
                file = ContentFile(SVG.format(colour).encode(), f"{colour}.svg")
                Image.objects.create(site=site, title=f"{site} in {colour}", credit="Sample", file=file)

    def add_pages(self, site: Site) -> None:
        home = Page.objects.create(site=site, title=site.name)
        for title in SECTIONS:
            section = Page.objects.create(site=site, parent=home, title=title, live=title != "Study")
            Page.objects.bulk_create(Page(site=site, parent=section, title=f"{site} {title} {year}") for year in YEARS)
