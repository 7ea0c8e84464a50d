from django.contrib import admin
from django.urls import include, path

from campus import views

admin.site.site_header = admin.site.site_title = "University admin"

urlpatterns = [
    path("", views.field_trip, name="field-trip"),
    path("sites/", views.first_site, name="sites"),
    path("sites/<int:site_id>/locations/", views.locations, name="locations"),
    path("sites/<int:site_id>/locations/new/", views.location, name="new-location"),
    path("sites/<int:site_id>/locations/<int:location_id>/", views.location),
    path("sites/<int:site_id>/unfiltered/", views.locations, {"unfiltered": True}, name="unfiltered"),
    path("", include("library.urls")),
    path("api/", include("campus.api.urls")),
    path("pipit/", include("pipit.urls")),
    path("admin/", admin.site.urls),
]
