"""There is no REST_FRAMEWORK setting: plain DRF and JSON:API need different ones, so each sets its own on its views."""

import os
import sys
from pathlib import Path

DATA_FOLDER = Path(os.environ["DATA_FOLDER"])

sys.path.append(str(Path(__file__).resolve().parents[4] / "integrations" / "django"))

DEBUG = True
SECRET_KEY = "not-a-secret, but long enough to sign a JWT"
ROOT_URLCONF = "project.urls"

INSTALLED_APPS = [
    "dal",
    "dal_select2",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.staticfiles",
    "django_filters",
    "rest_framework",
    "rest_framework_json_api",
    "events",
    "pipit",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "ninja.compatibility.files.fix_request_files_middleware",
    "apis.choosers.sign_in",
    "pipit.middleware.pipit_middleware",
]
PIPIT_SITES = "apis.choosers.all_sites"

TEMPLATES = [{"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}]

DATABASES = {
    "default": {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": DATA_FOLDER / "db.sqlite3",
        # Otherwise one of two writes at once fails, where it should wait.
        "OPTIONS": {"transaction_mode": "IMMEDIATE"},
    }
}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
# The database is always new, and making tables straight from the models is quicker.
MIGRATION_MODULES = {"auth": None, "contenttypes": None}

SIMPLE_JWT = {"ROTATE_REFRESH_TOKENS": True}

STATIC_URL = "static/"
MEDIA_URL = "media/"
MEDIA_ROOT = DATA_FOLDER / "media"
