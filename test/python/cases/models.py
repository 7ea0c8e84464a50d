from django import forms
from django.db import models
from wagtail import blocks
from wagtail.admin.forms import WagtailAdminPageForm
from wagtail.admin.panels import FieldPanel
from wagtail.fields import RichTextField, StreamField
from wagtail.models import DraftStateMixin, Page, RevisionMixin, Site, TranslatableMixin
from wagtail.snippets.models import register_snippet

from events.models import Person, Venue, optional_key
from pipit.choosers import register_chooser
from pipit.restricted import RestrictedFields
from pipit.wagtail.blocks import ChooserBlock
from pipit.wagtail.panels import RestrictedPanel
from pipit.widgets import Chooser, Slug

PEOPLE = "/admin/pipit/choosers/events.person/"


class PersonFieldBlock(blocks.FieldBlock):
    field = forms.CharField(widget=Chooser(PEOPLE), required=False)


class PersonChooserBlock(blocks.ChooserBlock):
    target_model = Person
    widget = Chooser(PEOPLE)


class LockedForm(RestrictedFields, WagtailAdminPageForm):
    denied_fields = ("intro", "notes")


class PlainPage(Page):
    template = "events/page.html"
    base_form_class = LockedForm

    intro = RichTextField(default="<p>Fish &amp; <b>chips</b></p><ul><li>Peas</li></ul>")
    notes = StreamField([("text", blocks.RichTextBlock())], default=[("text", "<p>Keep</p>")])
    body = StreamField(
        [("by_field", PersonFieldBlock()), ("by_chooser", PersonChooserBlock(required=False))], blank=True
    )

    content_panels = (*Page.content_panels, "body", "intro", "notes")
    promote_panels = (FieldPanel("slug", widget=Slug("title")),)


@register_snippet
class Topic(DraftStateMixin, RevisionMixin, TranslatableMixin):
    name = models.CharField(max_length=20)

    class Meta(TranslatableMixin.Meta):
        pass

    def __str__(self):
        return self.name


register_chooser(Topic)


@register_snippet
class Booking(models.Model):
    site = models.ForeignKey(Site, models.CASCADE)
    venue = optional_key(Venue)
    spares = StreamField([("venue", ChooserBlock(Venue))], blank=True)
    price = models.IntegerField(default=5)

    panels = ("venue", "spares", RestrictedPanel(["price"], groups="Treasurers"))
