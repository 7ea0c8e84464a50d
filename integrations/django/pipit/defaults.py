"""Decides whether a relation gets the chooser of a model that was registered with `default=True`."""

from __future__ import annotations

from typing import Any

from django.db.models import Model

from .choosers.chooser import ModelChooser
from .choosers.field_rows import is_narrowed, words_its_choices
from .choosers.links import Lookup, local_name
from .choosers.paths import fields_along
from .choosers.registry import default_chooser
from .widgets import Chooser


class Stays(Exception):
    """The host's own widget stays. The message is the reason, for `pipit_report`."""


def chooser_for(model: type[Model]) -> ModelChooser:
    chooser = default_chooser(model)
    if not chooser:
        raise Stays("Its model is not registered with default=True.")
    return chooser


def require_plain_choices(field: Any) -> None:
    """The endpoint knows a model's rows and titles, and not what one field has made of them."""
    rows = field.queryset
    if field.to_field_name not in (None, rows.model._meta.pk.name):
        raise Stays("It picks by a to_field, not by the primary key.")
    if field.limit_choices_to:
        raise Stays("It has limit_choices_to.")
    if is_narrowed(field) or hasattr(field, "_choices"):
        raise Stays("Its form narrows the choices.")
    if words_its_choices(field):
        raise Stays("Its form field words the choices itself.")


def links_within(chooser: ModelChooser, owner: type[Model]) -> dict[str, Lookup]:
    """The chooser's linked fields that `owner` has."""
    links = chooser.declared.linked_fields.items()
    return {param: lookup for param, lookup in links if fields_along(owner, local_name(lookup))}


def give_widget(field: Any, widget: Chooser) -> None:
    """Does for a field that exists what its constructor does for a new one."""
    widget.is_required = field.required
    field.widget = widget
    widget.choices = field.choices
