"""The Wagtail demo, with a type of page that uses the widgets on their own."""

import os

from faculty.settings import *
from faculty.settings import INSTALLED_APPS

INSTALLED_APPS = [*INSTALLED_APPS, "cases"]
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
STATIC_URL = os.environ.get("STATIC_URL", "/static/")
