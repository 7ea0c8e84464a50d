from django.conf import settings
from django.contrib import admin
from django.urls import include, path

if settings.PIPIT:
    from . import with_pipit  # noqa: F401

urlpatterns = [path("admin/", admin.site.urls)]
if settings.PIPIT:
    urlpatterns += [path("pipit/", include("pipit.urls"))]
if settings.THEME == "grappelli":
    urlpatterns += [path("grappelli/", include("grappelli.urls"))]
if settings.THEME == "wagtail":
    urlpatterns += [path("cms/", include("wagtail.admin.urls"))]
