"""A `wagtail start` project with a blog in two languages. Nothing here or in `blog` knows of Pipit."""

import os

from mysite.settings.dev import *
from mysite.settings.dev import DATABASES, INSTALLED_APPS, MIDDLEWARE, TEMPLATES

INSTALLED_APPS = [
    "blog",
    *INSTALLED_APPS,
    *["wagtail.contrib.settings", "wagtail.contrib.typed_table_block", "wagtail.locales"],
]
MIDDLEWARE = [*MIDDLEWARE, "django.middleware.locale.LocaleMiddleware"]
SILENCED_SYSTEM_CHECKS = ["models.W042"]
# As in production, where pages are not drawn with debugging on.
TEMPLATES[0]["OPTIONS"]["debug"] = False
LANGUAGE_CODE = "en"
WAGTAIL_I18N_ENABLED = True
WAGTAIL_CONTENT_LANGUAGES = LANGUAGES = [("en", "English"), ("de", "German"), ("uk", "Ukrainian")]

DATABASES["default"]["NAME"] = os.environ.get("DATABASE", DATABASES["default"]["NAME"])
DATABASES["default"]["OPTIONS"] = {"transaction_mode": "IMMEDIATE", "timeout": 20}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WAGTAIL_ENABLE_UPDATE_CHECK = False
WAGTAIL_GRAVATAR_PROVIDER_URL = None
