"""The Wagtail demo, with a type of page that uses the widgets on their own."""

from faculty.settings import *
from faculty.settings import INSTALLED_APPS

INSTALLED_APPS = [*INSTALLED_APPS, "cases"]
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
