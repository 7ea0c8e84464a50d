"""Serves an admin that one test has written."""

from contextlib import contextmanager
from types import ModuleType

from django.contrib import admin
from django.test import override_settings
from django.urls import include, path


@contextmanager
def serving(model, model_admin, *others, others_admin=None):
    site = admin.AdminSite(name="admin")
    site.register(model, model_admin)
    site.register(others, others_admin)
    urls = ModuleType("urls")
    urls.urlpatterns = [path("admin/", site.urls), path("pipit/", include("pipit.urls"))]
    try:
        with override_settings(ROOT_URLCONF=urls):
            yield site._registry[model]
    finally:
        site.unregister([model, *others])
