from django.contrib import admin

from pipit.choosers import register_chooser
from pipit.restricted import RestrictedAdmin

from .models import Country, Event, Notice, Room, Session, Tag

register_chooser(Country, permission=lambda request: request.user.is_staff)
register_chooser(Country, name="with-rooms", permission="tests.view_room", columns=["room", "room__name"])
register_chooser(Session, permission="tests.view_room", columns=["room", "room__name", "room__within__name"])
register_chooser(
    Session, name="worked-out", permission="tests.view_room", columns=["place", "rooms_in_use", "spare_room"]
)
register_chooser(Tag, site_field="sites", permission="tests.view_room")
register_chooser(
    Room,
    search_fields=["name", "tags__name"],
    columns=["name", "seats", "size", "country__name", "tags"],
    filters=["seats", "open", "tags"],
    linked_fields=["country"],
    parent_field="within",
    image_field="photo",
    site_field="site",
    default=True,
)


class SessionInline(admin.TabularInline):
    model = Session


@admin.register(Event)
class EventAdmin(admin.ModelAdmin):
    inlines = (SessionInline,)

    def get_exclude(self, request, obj=None):
        return request.GET.getlist("without")


@admin.register(Room)
class RoomAdmin(admin.ModelAdmin):
    raw_id_fields = ("within",)


@admin.register(Notice)
class NoticeAdmin(RestrictedAdmin):
    fieldsets = ((None, {"fields": ["name"]}), ("Timing", {"fields": ["starts", "reference", "details"]}))
    restricted_fieldsets = {"Timing": "tests.delete_notice"}  # noqa: RUF012
