import os

SECRET_KEY = "not-a-secret"
ROOT_URLCONF = "tests.urls"
STATIC_URL = "/static/"
USE_TZ = True
DEFAULT_AUTO_FIELD = "django.db.models.AutoField"
DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3"}}
# It is reached by libpq's own variables.
if "PIPIT_ON_POSTGRESQL" in os.environ:
    DATABASES = {"default": {"ENGINE": "django.db.backends.postgresql", "NAME": "postgres"}}
    # The app has no migrations, so the tables that it points to must be made with its own.
    MIGRATION_MODULES = dict.fromkeys(["admin", "auth", "contenttypes", "sessions"])
PIPIT_SITES = "tests.models.sites_of"

INSTALLED_APPS = [
    "tests",
    "pipit",
    *(f"django.contrib.{app}" for app in ["admin", "auth", "contenttypes", "messages", "sessions", "staticfiles"]),
]
MIDDLEWARE = [
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "pipit.middleware.pipit_middleware",
]
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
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
