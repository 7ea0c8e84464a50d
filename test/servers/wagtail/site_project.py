"""Wagtail's page APIs over three sites. Run it as Django's manage.py; `seed` fills the database from standard input."""

import json
import os
import sys
from datetime import datetime
from pathlib import Path

import django
from django.conf import settings
from django.core.management import call_command, execute_from_command_line
from django.urls import include, path

settings.configure(
    DEBUG=True,
    SECRET_KEY="not-a-secret",
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=[
        "wagtail.api.v2",
        "wagtail.admin",
        "wagtail.users",
        "wagtail.search",
        "wagtail",
        "taggit",
        "rest_framework",
        "django.contrib.auth",
        "django.contrib.contenttypes",
    ],
    MIDDLEWARE=[f"{__name__}.signed_in"],
    STATIC_URL="/static/",
    DATABASES={
        "default": {"ENGINE": "django.db.backends.sqlite3", "NAME": Path(os.environ["DATA_FOLDER"]) / "db.sqlite3"}
    },
)
django.setup()

from django.contrib.auth.models import User
from django.db import connection, models
from wagtail import urls
from wagtail.admin import urls as admin_urls
from wagtail.api.v2.router import WagtailAPIRouter
from wagtail.api.v2.views import PagesAPIViewSet
from wagtail.models import Page, Site
from wagtail.search import index


class Event(Page):
    state = models.CharField(max_length=10)
    seats = models.IntegerField()
    starts = models.DateField()
    featured = models.BooleanField()
    city = models.IntegerField()

    api_fields = ("state", "seats", "starts", "featured", "city")
    search_fields = (*Page.search_fields, *map(index.FilterField, api_fields))

    class Meta:
        app_label = "wagtailcore"
        db_table = "events"


router = WagtailAPIRouter("api")
router.register_endpoint("pages", PagesAPIViewSet)
urlpatterns = [path("api/v2/", router.urls), path("admin/", include(admin_urls)), path("", include(urls))]


def signed_in(get_response):
    def as_superuser(request):
        request.user = User.objects.get()
        return get_response(request)

    return as_superuser


def seed(events):
    call_command("migrate", verbosity=0)
    with connection.schema_editor() as schema:
        schema.create_model(Event)
    home = Site.objects.get().root_page
    for event in events:
        published = datetime.fromisoformat(f"{event['starts']}T12:00Z")
        fields = {name: event[name] for name in ["title", "seats", "starts", "featured", "city"]}
        # The admin API has only the fields that every page has.
        fields |= {"seo_title": event["status"], "show_in_menus": event["featured"]}
        home.add_child(instance=Event(**fields, state=event["status"], first_published_at=published))
    other = Page.get_first_root_node().add_child(instance=Page(title="Other home"))
    other.add_child(instance=Page(title="Elsewhere"))
    Site.objects.create(hostname="other.test", root_page=other)
    campus = Page.get_first_root_node().add_child(instance=Page(title="Campus"))
    news = campus.add_child(instance=Page(title="News"))
    news.add_child(instance=Page(title="Botany prize")).add_child(instance=Page(title="Winners"))
    news.add_child(instance=Page(title="Unfinished", live=False))
    Site.objects.create(hostname="campus.test", root_page=campus)
    User.objects.create_superuser("admin")
    call_command("update_index", verbosity=0)


if sys.argv[1] == "seed":
    seed(json.load(sys.stdin)["events"])
else:
    execute_from_command_line()
