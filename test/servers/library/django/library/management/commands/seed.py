import json
import sys

from django.contrib.auth.models import Permission, User
from django.core.management import BaseCommand, call_command
from django.db import transaction

from library.models import Author, Book, Country, Publisher


class Command(BaseCommand):
    def handle(self, **options):
        call_command("migrate", run_syncdb=True, verbosity=0)
        rows = json.load(sys.stdin)
        with transaction.atomic():
            for model, name in ((Country, "countries"), (Publisher, "publishers"), (Author, "authors")):
                model.objects.bulk_create(model(**row) for row in rows[name])
            for row in rows["books"]:
                related = {name: row.pop(name) for name in ("authors", "chapters")}
                Book.objects.create(**row).set_related(**related)
            User.objects.create_superuser("admin", password="admin")
            editor = User.objects.create_user("editor", password="editor")
            editor.user_permissions.set(Permission.objects.filter(codename="change_book"))
