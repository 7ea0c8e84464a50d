from django.db import models
from modelcluster.contrib.taggit import ClusterTaggableManager
from modelcluster.fields import ParentalKey
from modelcluster.models import ClusterableModel
from taggit.models import TaggedItemBase
from wagtail.admin.panels import InlinePanel
from wagtail.api import APIField
from wagtail.models import Orderable, Page, RevisionMixin
from wagtail.snippets.models import register_snippet

from pipit.wagtail.panels import RestrictedPanel


def for_moderators(*panels):
    return RestrictedPanel(panels, groups="Moderators")


def amount():
    return models.DecimalField(max_digits=8, decimal_places=2, null=True, blank=True)


def writable(*names):
    try:
        return [APIField(name, writable=True) for name in names]
    except TypeError:  # Before Wagtail 8.
        return []


class ShopTag(TaggedItemBase):
    content_object = ParentalKey("ShopPage", related_name="tagged_items")


class ShopPage(Page):
    template = "home/home_page.html"
    budget = amount()
    tags = ClusterTaggableManager(through=ShopTag, blank=True)

    content_panels = (*Page.content_panels, for_moderators("budget", "tags"), InlinePanel("products"))
    api_fields = writable("budget", "products")


class Product(ClusterableModel, Orderable):
    page = ParentalKey(ShopPage, related_name="products")
    name = models.CharField(max_length=50, blank=True)
    price = amount()

    panels = ("name", for_moderators("price"), InlinePanel("variants"))
    api_fields = writable("name", "price")

    class Meta(Orderable.Meta):
        pass


class Variant(Orderable):
    product = ParentalKey(Product, related_name="variants")
    name = models.CharField(max_length=50)
    price = amount()

    panels = ("name", for_moderators("price"))


@register_snippet
class Bundle(RevisionMixin, ClusterableModel):
    name = models.CharField(max_length=50)
    price = amount()

    panels = ("name", for_moderators("price", InlinePanel("notes")), InlinePanel("parts"))


class Part(Orderable):
    bundle = ParentalKey(Bundle, related_name="parts")
    name = models.CharField(max_length=50)
    price = amount()

    panels = ("name", for_moderators("price"))


class Note(Orderable):
    bundle = ParentalKey(Bundle, related_name="notes")
    name = models.CharField(max_length=50)
