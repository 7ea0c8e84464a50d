import json
import sys

from django.contrib.auth.models import Permission, User
from django.core.management import BaseCommand, call_command
from django.db import transaction

from events.models import City, Event, Person, Site, Talk, Tie

TIED_ROWS = 1450
RANKED_ROWS = 1500


class Command(BaseCommand):
    help = "Makes the tables, and fills them from the JSON on standard input."

    def handle(self, **options):
        call_command("migrate", run_syncdb=True, verbosity=0)
        self.fill(**json.load(sys.stdin))

    @transaction.atomic
    def fill(self, cities, people, events):
        Site.objects.bulk_create(Site(id=n, name=f"Site {n}") for n in (1, 2))
        editor = User.objects.create_user("editor", password="editor")
        editor.user_permissions.add(Permission.objects.get(codename="change_event"))
        City.objects.bulk_create(City(**row) for row in cities)
        Person.objects.bulk_create(Person(**row) for row in people)
        for row in events:
            speakers, talks = row.pop("speakers"), row.pop("talks")
            event = Event.objects.create(site_id=row.pop("site"), city_id=row.pop("city"), **row)
            event.speakers.add(*speakers)
            Talk.objects.bulk_create(Talk(event=event, **talk) for talk in talks)
        Tie.objects.bulk_create(
            Tie(id=n, title=f"Tie {n:04}", rank=max(0, n - TIED_ROWS)) for n in range(1, RANKED_ROWS + 1)
        )
