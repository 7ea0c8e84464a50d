from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from django.core import checks
from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.db.models import Model
from django.urls import get_resolver
from django.utils.functional import cached_property
from wagtail import blocks

from ..choosers.links import LinkedFields
from ..choosers.offer import Offer
from ..choosers.options import ATTRIBUTES
from ..widgets import Chooser

WIDGET_OPTIONS = [*ATTRIBUTES, "chooser", "cross_site"]


class ChooserBlock(blocks.ChooserBlock):
    """
    Picks a record of a model that has a chooser. It stores the id, as Wagtail's chooser blocks do.

    `linked_fields` names blocks beside it, or fields of the page. It takes the widget's options as well as a block's.
    """

    def __init__(self, target_model: type[Model] | str, linked_fields: LinkedFields = (), **options: Any) -> None:
        self.target_model = target_model
        self.widget_options = {name: options.pop(name) for name in WIDGET_OPTIONS if name in options}
        self.widget_options["linked_fields"] = linked_fields
        self.widget_options["icon"] = options.get("icon")
        super().__init__(**options)

    @cached_property
    def widget(self) -> Chooser:
        return Chooser(self.model_class, **self.widget_options)

    def check(self, **kwargs: Any) -> list[checks.CheckMessage]:
        # Choosers may be registered in any module that the URLs import.
        get_resolver().url_patterns  # noqa: B018
        try:
            self.field.pipit_offer.lookups(None)
        except (ImproperlyConfigured, LookupError, ValueError) as error:
            return [checks.Error(f"A ChooserBlock cannot work: {error}", obj=kwargs.get("field"), id="pipit.E004")]
        return []

    def deconstruct(self) -> tuple[str, tuple[Any, ...], dict[str, Any]]:
        """A migration names the model by its label, and has none of what only the editor needs."""
        path, _args, options = super().deconstruct()
        label = self.target_model if isinstance(self.target_model, str) else self.target_model._meta.label
        left_out = [*WIDGET_OPTIONS, "target_model"]
        return path, (label,), {name: value for name, value in options.items() if name not in left_out}

    class Meta:
        icon = "snippet"


def offer_of(block: Any) -> Offer | None:
    return getattr(block.field, "pipit_offer", None)


def value_with_links(usual: Callable[..., Any], block: Any, data: Mapping[str, Any], files: Any, prefix: str) -> Any:
    offer = offer_of(block)
    if not offer:
        return usual(block, data, files, prefix)
    try:
        record = usual(block, data, files, prefix)
    except (OverflowError, ValidationError, ValueError):
        return None  # What was posted is no id.
    if record is not None:
        record.pipit_links = offer.links(prefix, data)
    return record


def clean_with_links(usual: Callable[..., Any], block: Any, value: Any) -> Any:
    record = usual(block, value)
    if record is not None and offer_of(block):
        block.field.check_links(getattr(value, "pipit_links", []), {record.pk})
    return record


def page_block_state(usual: Callable[..., Any], block: Any, value: Any) -> Any:
    return block.widget.get_value_data(value) if isinstance(block.widget, Chooser) else usual(block, value)
