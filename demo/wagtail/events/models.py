from django.db import models
from modelcluster.fields import ParentalKey, ParentalManyToManyField
from wagtail import blocks
from wagtail.admin.panels import InlinePanel, MultipleChooserPanel, PageChooserPanel
from wagtail.documents.blocks import DocumentChooserBlock
from wagtail.fields import RichTextField, StreamField
from wagtail.images.blocks import ImageBlock
from wagtail.models import Orderable, Page
from wagtail.snippets.models import register_snippet

from pipit.wagtail.blocks import ChooserBlock, LinkBlock
from pipit.wagtail.panels import RestrictedPanel


def optional_key(model: type[models.Model] | str) -> models.ForeignKey:
    return models.ForeignKey(model, models.SET_NULL, null=True, blank=True, related_name="+")


class Named(models.Model):
    name = models.CharField(max_length=200)

    class Meta:
        abstract = True
        ordering = ("name",)

    def __str__(self) -> str:
        return self.name


@register_snippet
class Country(Named):
    id = models.CharField("ISO code", max_length=2, primary_key=True)

    class Meta(Named.Meta):
        verbose_name_plural = "countries"


class City(Named):
    """From GeoNames (CC BY 4.0), under its GeoNames id."""

    country = models.ForeignKey(Country, models.PROTECT)
    population = models.PositiveIntegerField()


@register_snippet
class Person(Named):
    """Someone whose work an event is about."""

    class Meta(Named.Meta):
        verbose_name_plural = "people"


class Venue(Named):
    site = models.ForeignKey("wagtailcore.Site", models.CASCADE, related_name="+")
    capacity = models.PositiveIntegerField()


class TourStopBlock(blocks.StructBlock):
    country = ChooserBlock(Country, typeahead=True)
    city = ChooserBlock(City, linked_fields=["country"], help_text="One of the country's cities.")

    class Meta:
        icon = "globe"
        label_format = "{city}"


class SectionPage(Page):
    template = "events/page.html"


class EventPage(Page):
    template = "events/page.html"

    country = optional_key(Country)
    city = optional_key(City)
    venue = optional_key(Venue)
    people = ParentalManyToManyField(Person, blank=True, help_text="Whose work it is about.")
    follows = optional_key("self")
    poster = optional_key("wagtailimages.Image")
    programme = optional_key("wagtaildocs.Document")
    section = optional_key("wagtailcore.Page")
    body = StreamField(
        [
            ("paragraph", blocks.RichTextBlock()),
            ("tour_stop", TourStopBlock()),
            ("person", ChooserBlock(Person, help_text="Shown as a portrait.")),
            ("page", ChooserBlock("wagtailcore.Page", icon="doc-empty-inverse")),
            ("picture", ChooserBlock("wagtailimages.Image", icon="image")),
            ("link", LinkBlock(help_text="A page, a document or an address.")),
            # Wagtail's own blocks, which get the default choosers.
            ("figure", ImageBlock()),
            ("download", DocumentChooserBlock()),
        ],
        blank=True,
    )
    featured = models.BooleanField(default=False)
    featured_until = models.DateTimeField(null=True, blank=True)
    blurb = RichTextField("home page blurb", blank=True)
    banners = StreamField([("text", blocks.RichTextBlock()), ("person", ChooserBlock(Person))], blank=True)
    budget = models.DecimalField(max_digits=8, decimal_places=2, null=True, blank=True)

    content_panels = (
        *Page.content_panels,
        *("country", "city", "venue", "people", "follows", "poster", "body"),
        InlinePanel("talks", label="Talk"),
        "programme",
        PageChooserPanel("section", "events.SectionPage", heading="Also listed in"),
        MultipleChooserPanel("screenings", label="Screening", chooser_field_name="city", max_num=4),
        MultipleChooserPanel("gallery", label="Gallery picture", chooser_field_name="image"),
        RestrictedPanel(
            ["featured", "featured_until", "blurb", "banners", InlinePanel("sponsors", label="Sponsor")],
            heading="Promotion",
            permission="events.promote_eventpage",
            denied="readonly",
        ),
        RestrictedPanel(["budget"], heading="Finance", groups="Treasurers"),
    )

    class Meta:
        permissions = (("promote_eventpage", "Can promote event"),)


class Talk(Orderable):
    page = ParentalKey(EventPage, related_name="talks")
    title = models.CharField(max_length=200)
    country = optional_key(Country)
    city = optional_key(City)
    fee = models.PositiveIntegerField(null=True, blank=True)

    panels = ("title", "country", "city", RestrictedPanel(["fee"], groups="Treasurers"))


class Sponsor(Orderable):
    page = ParentalKey(EventPage, related_name="sponsors")
    name = models.CharField(max_length=200)


class Screening(Orderable):
    """Its city is linked to the country of the page around it."""

    page = ParentalKey(EventPage, related_name="screenings")
    city = models.ForeignKey(City, models.CASCADE, related_name="+")


class GalleryPicture(Orderable):
    page = ParentalKey(EventPage, related_name="gallery")
    image = models.ForeignKey("wagtailimages.Image", models.CASCADE, related_name="+")
