from django.conf import settings
from django.contrib import admin

from pipit.restricted import RestrictedAdmin

from .forms import FairForm
from .models import City, Fair

if settings.THEME == "unfold":
    from unfold.admin import ModelAdmin
else:
    from django.contrib.admin import ModelAdmin

admin.site.register(City, ModelAdmin)


@admin.register(Fair)
class FairAdmin(RestrictedAdmin, ModelAdmin):
    form = FairForm
    fieldsets = (
        (None, {"fields": ["title", "slug", "kind", "city", "stops"]}),
        ("Money", {"fields": ["budget", "featured", "sponsor"]}),
    )
    restricted_fieldsets = {"Money": "shop.delete_fair"}  # noqa: RUF012
