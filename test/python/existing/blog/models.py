from django import forms
from django.db import models
from modelcluster.fields import ParentalKey, ParentalManyToManyField
from wagtail import blocks
from wagtail.admin.forms import WagtailAdminPageForm
from wagtail.admin.panels import FieldPanel, MultipleChooserPanel, PageChooserPanel
from wagtail.contrib.settings.models import BaseSiteSetting, register_setting
from wagtail.contrib.typed_table_block.blocks import TypedTableBlock
from wagtail.documents.blocks import DocumentChooserBlock
from wagtail.fields import StreamField
from wagtail.images.blocks import ImageBlock, ImageChooserBlock
from wagtail.models import DraftStateMixin, Orderable, Page, RevisionMixin, TranslatableMixin, WorkflowMixin
from wagtail.search import index
from wagtail.snippets.blocks import SnippetChooserBlock
from wagtail.snippets.models import register_snippet


def key(model, **options):
    return models.ForeignKey(model, models.SET_NULL, null=True, blank=True, related_name="+", **options)


class Named(models.Model):
    name = models.CharField(max_length=50)

    class Meta:
        abstract = True

    def __str__(self):
        return self.name


class Country(Named):
    """No snippet, so Wagtail gives it a select."""


@register_snippet
class Author(index.Indexed, models.Model):
    surname = models.CharField(max_length=50)
    biography = models.TextField(blank=True)
    country = key(Country)

    search_fields = (index.AutocompleteField("surname"), index.AutocompleteField("biography"))

    def __str__(self):
        return self.surname


@register_snippet
class Category(WorkflowMixin, DraftStateMixin, RevisionMixin, TranslatableMixin, Named):
    class Meta(TranslatableMixin.Meta):
        pass


class Advert(Named):
    id = models.CharField(primary_key=True, max_length=20)
    running = models.BooleanField(default=True)


class Sponsor(Named):
    pass


class Badge(Named):
    pass


class Office(Named):
    manager = key(Author)
    page = key("wagtailcore.Page")


class IndexPage(Page):
    template = "home/home_page.html"


class NoticePage(Page):
    template = "home/home_page.html"

    def get_admin_display_title(self):
        return f"Notice: {super().get_admin_display_title()}"


class BlogPageForm(WagtailAdminPageForm):
    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        self.fields["neighbour"].queryset = Country.objects.exclude(name="France")


class QuoteBlock(blocks.StructBlock):
    author = SnippetChooserBlock(Author)


class BlogPage(Page):
    template = "home/home_page.html"
    base_form_class = BlogPageForm

    country = key(Country)
    neighbour = key(Country)
    author = key(Author)
    reviewer = key(Author)
    editor = key(Author, limit_choices_to={"surname__startswith": "C"})
    category = key(Category)
    advert = key(Advert)
    sponsor = key(Sponsor)
    badge = key(Badge)
    thanks = ParentalManyToManyField(Author, blank=True, related_name="+")
    image = key("wagtailimages.Image")
    document = key("wagtaildocs.Document")
    related = key("wagtailcore.Page")
    link = key("wagtailcore.Page")
    either = key("wagtailcore.Page")
    anywhere = key("wagtailcore.Page")
    previous = key("blog.BlogPage")
    body = StreamField(
        [
            ("page", blocks.PageChooserBlock()),
            ("post", blocks.PageChooserBlock(page_type="blog.BlogPage")),
            ("picture", ImageChooserBlock()),
            ("figure", ImageBlock()),
            ("file", DocumentChooserBlock()),
            ("advert", SnippetChooserBlock(Advert)),
            ("quote", QuoteBlock()),
            ("files", blocks.ListBlock(DocumentChooserBlock())),
            ("table", TypedTableBlock([("picture", ImageChooserBlock())])),
        ],
        blank=True,
    )

    content_panels = (
        *Page.content_panels,
        *("related", "image", "author", "document", "country", "neighbour", "editor", "category", "advert"),
        *("sponsor", "badge", "thanks", "previous"),
        FieldPanel("reviewer", widget=forms.Select),
        PageChooserPanel("link", "blog.BlogPage"),
        PageChooserPanel("either", ["blog.BlogPage", "blog.NoticePage"]),
        PageChooserPanel("anywhere", can_choose_root=True),
        MultipleChooserPanel("credits", label="Credit", chooser_field_name="author", max_num=3),
        MultipleChooserPanel("gallery", label="Picture", chooser_field_name="image"),
        "body",
    )


class Credit(Orderable):
    page = ParentalKey(BlogPage, related_name="credits")
    author = models.ForeignKey(Author, models.CASCADE, related_name="+")


class GalleryImage(Orderable):
    page = ParentalKey(BlogPage, related_name="gallery")
    image = models.ForeignKey("wagtailimages.Image", models.CASCADE, related_name="+")


@register_setting
class Footer(BaseSiteSetting):
    imprint = key("wagtailcore.Page")
    logo = key("wagtailimages.Image")
    body = StreamField([("page", blocks.PageChooserBlock())], blank=True)
