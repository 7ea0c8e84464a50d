"""The same project with Pipit switched on. The app `shop` registers the choosers, and has restricted fields."""

import wagtail
from without_pipit import *
from without_pipit import INSTALLED_APPS, MIDDLEWARE

INSTALLED_APPS = [*INSTALLED_APPS, "shop", "pipit", "pipit.wagtail"]
MIDDLEWARE = [*MIDDLEWARE, "pipit.middleware.pipit_middleware"]
PIPIT_CONTEXT = "shop.context.add_features"
if wagtail.VERSION >= (8,):
    INSTALLED_APPS += ["wagtail.api.v3"]
    ROOT_URLCONF = "shop.urls"
