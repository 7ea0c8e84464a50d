"""Tells Wagtail's editor how to draw Pipit's widgets in a block. The other half is `pipit/wagtail.js`."""

from django import forms
from django.utils.functional import cached_property
from wagtail.admin.telepath import register
from wagtail.admin.telepath.widgets import WidgetAdapter

from ..widgets import Chooser, Slug
from .link_widget import LinkChooser


class PipitAdapter(WidgetAdapter):
    js_constructor = "pipit.Widget"

    @cached_property
    def media(self) -> forms.Media:
        return forms.Media(js=["pipit/wagtail.js"], css={"all": ["pipit/wagtail.css"]})


register(PipitAdapter(), Chooser)
register(PipitAdapter(), LinkChooser)
register(PipitAdapter(), Slug)
