"""Pipit's part in how Wagtail builds a model's form."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any

from django import forms
from django.db import models
from wagtail.admin.forms.models import WagtailAdminModelForm, register_form_field_override, registry

from ..defaults import default_widget
from .references import note_stored
from .restrictions import remove_denied
from .slugs import page_slug


def offer_widget(field_class: type, widget_for: Callable[[Any], forms.Widget | None]) -> None:
    """Where Pipit has no widget, Wagtail's choice stands, also of choosers that register themselves later."""
    before = registry.get_by_type(field_class)

    def options(db_field: Any) -> dict[str, Any]:
        usual = (before(db_field) if callable(before) else before) or {}
        widget = widget_for(db_field)
        return {**usual, "widget": widget} if widget else usual

    register_form_field_override(field_class, override=options)


def extend_forms() -> None:
    """Wagtail's `field_permissions` reaches neither groups nor inline rows, and a panel has no other hook."""
    build = WagtailAdminModelForm.__init__

    @wraps(build)
    def build_and_restrict(form: Any, *args: Any, **kwargs: Any) -> None:
        build(form, *args, **kwargs)
        remove_denied(form)
        note_stored(form)

    WagtailAdminModelForm.__init__ = build_and_restrict


def join_forms() -> None:
    offer_widget(models.ForeignKey, default_widget)
    offer_widget(models.ManyToManyField, default_widget)
    offer_widget(models.SlugField, page_slug)
    extend_forms()
