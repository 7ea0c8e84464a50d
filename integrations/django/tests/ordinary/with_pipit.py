"""Switches Pipit on, and adds an admin that uses the rest of it."""

from django.contrib import admin
from django.contrib.auth.admin import UserAdmin
from django.contrib.auth.models import User

from pipit.choosers import register_chooser
from pipit.list_filters import ChooserFilter
from pipit.restricted import RestrictedAdmin

from .admin import theme
from .models import City, Event, Product, Stop

register_chooser(City, linked_fields=["country"], form_fields=["name"], icon="admin/img/icon-yes.svg", default=True)
register_chooser(Product, default=True)


class StopInline(theme.TabularInline):
    model = Stop
    extra = 0


@admin.register(Event)
class EventAdmin(RestrictedAdmin, theme.ModelAdmin):
    fieldsets = (
        (None, {"fields": ["name", "country", "city", "product", "twins"]}),
        ("Promotion", {"fields": ["blurb", "featured", "prize"]}),
    )
    restricted_fieldsets = {"Promotion": "ordinary.promote_event"}  # noqa: RUF012
    inlines = (StopInline,)
    save_as = True
    list_filter = (("city", ChooserFilter), ("product", ChooserFilter), "featured")
    search_fields = ("name",)


admin.site.unregister(User)


@admin.register(User)
class GuardedUserAdmin(RestrictedAdmin, UserAdmin, theme.ModelAdmin):
    restricted_fieldsets = {"Permissions": "auth.change_group"}  # noqa: RUF012
