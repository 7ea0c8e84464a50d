import html
import json
import re
from contextlib import contextmanager
from unittest.mock import patch

from django.contrib.auth.models import Permission, User
from django.test import TestCase

from pipit.choosers import register_chooser

from .models import Country, Room, Site


class TwoSites(TestCase):
    """`editor` has the site Ours. `manager` has both."""

    @classmethod
    def setUpTestData(cls):
        cls.ours, cls.theirs = [
            Site.objects.create(name=name, domain=f"{name.lower()}.test") for name in ["Ours", "Theirs"]
        ]
        for code, name in [("FR", "France"), ("DE", "Germany")]:
            Country.objects.create(id=code, name=name)
        cls.hall = Room.objects.create(name="Lovelace Hall", site=cls.ours, country_id="FR", seats=200)
        cls.study = Room.objects.create(name="Study", site=cls.ours, country_id="DE", within=cls.hall, open=False)
        cls.vault = Room.objects.create(name="Secret Vault", site=cls.theirs, country_id="FR", within=cls.hall)
        rights = ["view_room", "add_event", "change_event", "add_session", "change_session", "change_notice"]
        cls.editor = cls.user("editor", [cls.ours], rights)
        cls.manager = cls.user("manager", [cls.ours, cls.theirs], [*rights, "change_room"])

    @classmethod
    def user(cls, name, sites, codenames):
        user = User.objects.create_user(name, is_staff=True)
        user.user_permissions.set(Permission.objects.filter(codename__in=codenames))
        user.site_set.set(sites)
        return user

    def setUp(self):
        self.client.force_login(self.editor)


def chooser_of(response, name):
    """The attributes of the element around a select, or nothing if there is none."""
    found = re.search(rf'<pipit-chooser([^>]*)><select name="{name}"', response.content.decode())
    if not found:
        return None
    attributes = {key: html.unescape(value) for key, value in re.findall(r'([\w-]+)(?:="([^"]*)")?', found[1])}
    return {key: json.loads(value) if value[:1] in ("{", "[") else value for key, value in attributes.items()}


@contextmanager
def registered(model, **options):
    with patch.dict("pipit.choosers.registry._choosers"):
        yield register_chooser(model, **options)


def options_of(response, name):
    """The text of each option of a select, but for the blank one."""
    select = re.search(rf'<select name="{name}".*?</select>', response.content.decode(), re.DOTALL)
    return re.findall(r'<option value="[^"]+"[^>]*>([^<]*)', select[0])
