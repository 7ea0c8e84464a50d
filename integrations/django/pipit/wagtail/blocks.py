from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from django.core import checks
from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.db.models import Model
from django.urls import get_resolver
from django.utils.functional import cached_property
from wagtail import blocks

from ..choosers.links import LinkedFields
from ..choosers.options import ATTRIBUTES
from ..widgets import Chooser

WIDGET_OPTIONS = [*ATTRIBUTES, "chooser"]


class ChooserBlock(blocks.ChooserBlock):
    """
    Picks a record of a model that has a chooser. It stores the id, as Wagtail's chooser blocks do.

    `linked_fields` names blocks beside it, or fields of the page. It takes the widget's options as well as a block's.
    """

    def __init__(self, target_model: type[Model] | str, linked_fields: LinkedFields = (), **options: Any) -> None:
        self.target_model = target_model
        self.widget_options = {name: options.pop(name) for name in WIDGET_OPTIONS if name in options}
        self.widget_options["linked_fields"] = linked_fields
        super().__init__(**options)

    @cached_property
    def widget(self) -> Chooser:
        return Chooser(self.model_class, **self.widget_options)

    def value_from_datadict(self, data: Mapping[str, Any], files: Any, prefix: str) -> Any:
        try:
            record = super().value_from_datadict(data, files, prefix)
        except (OverflowError, ValidationError, ValueError):
            return None  # What was posted is no id.
        if record is not None:
            # `clean` is given the value alone, so the value takes its siblings' along.
            record.pipit_links = self.field.pipit_offer.links(prefix, data)
        return record

    def clean(self, value: Any) -> Any:
        record = super().clean(value)
        if record is not None:
            self.field.pipit_offer.check_links(getattr(value, "pipit_links", []), {record.pk}, set())
        return record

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
