import os

PIPIT = bool(os.environ.get("PIPIT"))
THEME = os.environ.get("THEME", "")

DEBUG = True
SECRET_KEY = "ordinary"
ROOT_URLCONF = "ordinary.urls"
STATIC_URL = "/static/"
USE_TZ = True
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": os.environ.get("DATABASE", ":memory:")}}

INSTALLED_APPS = ["ordinary", *(["pipit"] if PIPIT else [])]
if THEME == "wagtail":
    INSTALLED_APPS += ["wagtail", "wagtail.admin", "wagtail.search", "taggit", *(["pipit.wagtail"] if PIPIT else [])]
elif THEME:
    INSTALLED_APPS += [THEME]
INSTALLED_APPS += [f"django.contrib.{app}" for app in "admin auth contenttypes sessions messages staticfiles".split()]  # noqa: SIM905

MIDDLEWARE = [
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    *(["pipit.middleware.pipit_middleware"] if PIPIT else []),
]
PROCESSORS = [
    f"django.{app}.context_processors.{name}"
    for app, name in [("template", "request"), ("contrib.auth", "auth"), ("contrib.messages", "messages")]
]
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {"context_processors": PROCESSORS},
    }
]
JAZZMIN_SETTINGS = {"use_google_fonts_cdn": False, "related_modal_active": True}
