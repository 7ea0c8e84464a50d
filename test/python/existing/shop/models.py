from django.db import models
from modelcluster.contrib.taggit import ClusterTaggableManager
from modelcluster.fields import ParentalKey
from modelcluster.models import ClusterableModel
from taggit.models import TaggedItemBase
from wagtail.admin.panels import InlinePanel
from wagtail.api import APIField
from wagtail.fields import StreamField
from wagtail.models import (
    DraftStateMixin,
    LockableMixin,
    Orderable,
    Page,
    PreviewableMixin,
    RevisionMixin,
    WorkflowMixin,
)
from wagtail.search import index
from wagtail.snippets.blocks import SnippetChooserBlock
from wagtail.snippets.models import register_snippet

from pipit.wagtail.blocks import ChooserBlock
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
    site = models.ForeignKey("wagtailcore.Site", models.CASCADE, null=True, editable=False, related_name="+")
    name = models.CharField(max_length=50)
    price = amount()

    panels = ("name", for_moderators("price"))


class Note(Orderable):
    bundle = ParentalKey(Bundle, related_name="notes")
    name = models.CharField(max_length=50)


class OnSite(models.Model):
    site = models.ForeignKey("wagtailcore.Site", models.CASCADE, related_name="+")
    name = models.CharField(max_length=50)

    class Meta:
        abstract = True

    def __str__(self):
        return self.name


class Stall(OnSite):
    """It has a plain ModelViewSet."""

    slug = models.SlugField()
    bundle = models.ForeignKey(Bundle, models.CASCADE, null=True, editable=False, related_name="+")
    sort_order = models.IntegerField(null=True, editable=False)
    sort_order_field = "sort_order"

    class Meta:
        unique_together = (("site", "slug"),)


class Offer(index.Indexed, WorkflowMixin, DraftStateMixin, LockableMixin, RevisionMixin, PreviewableMixin, OnSite):
    """A snippet with every feature that gives it a URL."""

    slug = models.SlugField()
    stall = models.ForeignKey(Stall, models.CASCADE, null=True, blank=True)
    follows = models.ForeignKey("self", models.SET_NULL, null=True, blank=True)
    image = models.ForeignKey("wagtailimages.Image", models.SET_NULL, null=True, blank=True, related_name="+")
    code = models.CharField(max_length=10, blank=True)
    coupon = models.CharField(max_length=10, blank=True)
    body = StreamField(
        [("offer", SnippetChooserBlock("shop.Offer")), ("city", ChooserBlock("/api/cities/", title_field="name"))],
        blank=True,
    )

    panels = (
        *["name", "slug", "stall", "follows", "body"],
        RestrictedPanel(["code"], stage="create", denied="readonly"),
        RestrictedPanel(["coupon"], feature="coupons"),
    )
    search_fields = (index.AutocompleteField("name"), index.RelatedFields("stall", [index.AutocompleteField("name")]))
    api_fields = writable("name")

    class Meta:
        unique_together = (("site", "slug"),)

    def get_preview_template(self, request, mode_name):
        return "home/home_page.html"
