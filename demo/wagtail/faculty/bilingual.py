"""The demo in English and German, as `npm run demo:wagtail` serves it."""

from .settings import *

LANGUAGE_CODE = "en"
WAGTAIL_I18N_ENABLED = True
WAGTAIL_CONTENT_LANGUAGES = [("en", "English"), ("de", "German")]
