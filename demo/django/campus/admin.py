from django.contrib import admin

from pipit.choosers import register_chooser
from pipit.list_filters import ChooserFilter
from pipit.restricted import RestrictedAdmin
from pipit.scoped import SiteScopedAdmin

from . import forms, models

register_chooser(
    models.City,
    columns=["name", "population"],
    order="-population",
    linked_fields={"country": {"name": "country", "required": True}},
    default=True,
)
register_chooser(models.Location, columns=["name", "city"], site_field="site")
register_chooser(models.Person, form_fields=["name", "slug"], editable=True, default=True)


class MembershipInline(admin.TabularInline):
    model = models.Membership
    extra = 0


class HighlightInline(admin.TabularInline):
    model = models.Highlight
    form = forms.HighlightForm
    extra = 0


class TourStopInline(admin.TabularInline):
    model = models.TourStop
    extra = 0


@admin.register(models.Site)
class SiteAdmin(admin.ModelAdmin):
    list_display = ["name", "hostname"]
    inlines = [MembershipInline, HighlightInline]


@admin.register(models.City)
class CityAdmin(admin.ModelAdmin):
    list_display = ["name", "country", "population"]
    search_fields = ["name"]


@admin.register(models.Location)
class LocationAdmin(SiteScopedAdmin):
    form = forms.LocationForm
    fields = ["site", "name", "slug", "country", "city", "capacity", "step_free"]
    list_display = ["name", "site", "city"]
    list_filter = ["site", ("city", ChooserFilter)]


@admin.register(models.Person)
class PersonAdmin(admin.ModelAdmin):
    form = forms.PersonForm
    list_display = ["name", "birthplace"]


@admin.register(models.Event)
class EventAdmin(RestrictedAdmin, SiteScopedAdmin):
    form = forms.EventForm
    fieldsets = [
        (None, {"fields": ["site", "title", "slug", "location", "people"]}),
        ("Promotion", {"fields": ["blurb", "featured", "poster_person"]}),
    ]
    restricted_fieldsets = {"Promotion": "campus.promote_event"}
    inlines = [TourStopInline]
    save_as = True
    list_display = ["title", "site", "location", "featured"]


@admin.register(models.Highlight)
class HighlightAdmin(SiteScopedAdmin):
    form = forms.HighlightForm
    fields = ["site", "heading", "content_type", "object_id"]
    save_as = True
    list_display = ["heading", "site", "subject"]
