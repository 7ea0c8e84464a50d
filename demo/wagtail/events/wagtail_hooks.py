import re

from wagtail.documents.models import Document
from wagtail.images.models import Image
from wagtail.models import Page
from wagtail.snippets.models import register_snippet
from wagtail.snippets.views.snippets import SnippetViewSet

from pipit.choosers import register_chooser
from pipit.wagtail.scoped import SiteScopedViewSet, confine_choosers
from pipit.wagtail.slugs import register_slug

from .models import City, Country, Person, Venue

# Not the default: a page's country keeps Wagtail's own chooser, and the city is linked to that.
register_chooser(Country)
register_chooser(
    City, columns=["name", "population"], linked_fields=["country"], order="-population", icon="globe", default=True
)
register_chooser(Venue, columns=["name", "capacity"], site_field="site", default=True)
register_chooser(Person, typeahead=True, form_fields=["name"], icon="user", default=True)
register_chooser(Page, default=True)
register_chooser(Image, default=True)
register_chooser(Document, default=True)

register_slug(formatters=[(re.compile(r"^the\b", re.IGNORECASE), ""), ("&", " and ")])

confine_choosers()


@register_snippet
class VenueViewSet(SiteScopedViewSet, SnippetViewSet):
    model = Venue
    list_display = ("name", "site", "capacity")
    list_filter = ("site",)
