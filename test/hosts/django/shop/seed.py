"""Makes the tables and their rows: `manage.py shell -c "import shop.seed"`."""

import os

from django.contrib.auth.models import Permission, User
from django.core.management import call_command

from .models import City, Fair

call_command("migrate", run_syncdb=True, verbosity=0)
paris, lyon, *_ = (City.objects.create(name=name) for name in ["Paris", "Lyon", "Nantes", "Berlin", "Bonn"])
fair = Fair.objects.create(title="Spring fair", slug="spring", city=paris, budget="450", featured=True, sponsor=lyon)
fair.stops.set([paris, lyon])
Fair.objects.create(title="Taken", slug="taken", city=paris)
editor = User.objects.create_user("editor", password=os.environ["PASSWORD"], is_staff=True)
editor.user_permissions.set(Permission.objects.filter(codename__in=["change_fair", "change_city", "add_city"]))
