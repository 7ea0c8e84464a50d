from blog.models import Advert, Author, Badge, Category, Country, Sponsor
from wagtail import hooks
from wagtail.admin.viewsets.model import ModelViewSet
from wagtail.documents.models import Document
from wagtail.images.models import Image
from wagtail.models import Page
from wagtail.snippets.models import register_snippet
from wagtail.snippets.views.snippets import SnippetViewSet

from pipit.choosers import register_chooser
from pipit.wagtail.scoped import SiteScopedViewSet

from .models import Offer, Stall

for model in [Page, Image, Document, Advert, Badge, Category, Country, Sponsor]:
    register_chooser(model, default=True)
register_chooser(Author, linked_fields=["country"], default=True)


@register_snippet
class Offers(SiteScopedViewSet, SnippetViewSet):
    model = Offer
    list_filter = ("site", "stall")
    list_export = ("name",)
    inspect_view_enabled = True


class Stalls(SiteScopedViewSet, ModelViewSet):
    model = Stall
    form_fields = ("site", "name", "slug")
    search_fields = ("name",)
    list_export = ("name",)
    inspect_view_enabled = True


hooks.register("register_admin_viewset", Stalls)
