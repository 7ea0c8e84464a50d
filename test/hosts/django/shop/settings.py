"""One small project, under the admin theme that THEME names, or the stock admin. It also has a crispy-forms page."""

import os
from pathlib import Path

PROJECT = Path(__file__).parent.parent
THEME = os.environ.get("THEME")

DEBUG = True
SECRET_KEY = "not-a-secret"
ROOT_URLCONF = "shop.urls"
STATIC_URL = "/static/"
STATICFILES_DIRS = [("bootstrap", PROJECT / "../../../node_modules/bootstrap/dist")]
DEFAULT_AUTO_FIELD = "django.db.models.AutoField"
DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": os.environ["DATABASE"]}}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
CRISPY_ALLOWED_TEMPLATE_PACKS = CRISPY_TEMPLATE_PACK = "bootstrap5"
JAZZMIN_SETTINGS = {"changeform_format": "single", "use_google_fonts_cdn": False, "default_theme_mode": "auto"}

INSTALLED_APPS = [
    *([THEME] if THEME else []),
    *(f"django.contrib.{app}" for app in ["admin", "auth", "contenttypes", "messages", "sessions", "staticfiles"]),
    "crispy_forms",
    "crispy_bootstrap5",
    "pipit",
    "shop",
]
MIDDLEWARE = [
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "pipit.middleware.pipit_middleware",
]
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [PROJECT / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]
