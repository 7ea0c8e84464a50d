from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from django import forms
from django.core import checks
from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.db.models import Model
from django.urls import get_resolver
from django.utils.functional import Promise, cached_property
from wagtail import blocks

from ..choosers.links import LinkedFields, lookups_in
from ..choosers.offer import Offer
from ..choosers.options import ATTRIBUTES
from ..choosers.stored import stored_picks
from ..middleware import current_request
from ..scoping.scope import scope_in_admin
from ..widgets import Chooser
from .link_block import LinkBlock

__all__ = ["ApiChooserBlock", "ChooserBlock", "LinkBlock"]

WIDGET_OPTIONS = [*ATTRIBUTES, "chooser", "cross_site"]
API_OPTIONS = [*ATTRIBUTES, "dialect", "id_field", "unscoped", "creatable", "editable"]


class ApiChooserBlock(blocks.FieldBlock):
    """Picks a record that is no model's. Its value is the id, as text, and the server can check nothing of it."""

    def __init__(
        self,
        target_model: Any,
        linked_fields: LinkedFields = (),
        *,
        required: bool = True,
        help_text: str | None = None,
        validators: Sequence[Any] = (),
        **options: Any,
    ) -> None:
        self.url = target_model
        attributes = {name: options.pop(name) for name in API_OPTIONS if name in options}
        widget = Chooser(self.url, linked_fields=lookups_in(linked_fields) or None, **attributes)
        self.field = forms.CharField(
            widget=widget, required=required, help_text=help_text or "", validators=validators, empty_value=None
        )
        super().__init__(**options)

    def deconstruct(self) -> tuple[str, tuple[Any, ...], dict[str, Any]]:
        """A migration has none of what only the editor needs. The URL may differ from one machine to the next."""
        _path, _args, options = super().deconstruct()
        left_out = [*API_OPTIONS, "target_model"]
        return f"{__name__}.ChooserBlock", ("/",), {name: one for name, one in options.items() if name not in left_out}

    class Meta:
        icon = "link-external"


class ChooserBlock(blocks.ChooserBlock):
    """
    Picks a record of a model that has a chooser. It stores the id, as Wagtail's chooser blocks do.

    `linked_fields` names blocks beside it, or fields of the page. It takes the widget's options as well as a block's.
    Given an API's URL in place of a model, it is an `ApiChooserBlock`.
    """

    def __new__(cls, *args: Any, **options: Any) -> Any:
        source = args[0] if args else options.get("target_model")
        if isinstance(source, Promise) or (isinstance(source, str) and "/" in source):
            return ApiChooserBlock(*args, **options)
        return super().__new__(cls, *args, **options)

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


def unless_foreign(record: Any) -> Any:
    """Wagtail's own widget takes any id, and would show the title of a record that a scoped listing hides."""
    scope, request = isinstance(record, Model) and scope_in_admin(type(record)), current_request()
    if not scope or not request or stored_picks().has(scope.model, record.pk):
        return record
    return record if scope.own_keys([record.pk], request) else None


def value_with_links(usual: Callable[..., Any], block: Any, data: Mapping[str, Any], files: Any, prefix: str) -> Any:
    offer = offer_of(block)
    if not offer:
        return unless_foreign(usual(block, data, files, prefix))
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
