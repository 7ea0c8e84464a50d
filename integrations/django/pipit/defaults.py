"""Decides whether a relation gets the chooser of a model that was registered with `default=True`."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from django import forms
from django.db.models import Model
from django.http import HttpRequest

from .choosers.chooser import ModelChooser
from .choosers.links import Lookup, local_name
from .choosers.paths import fields_along
from .choosers.registry import default_chooser
from .hosts import host
from .widgets import Chooser, MultipleChooser

#: The options by which an admin has asked for another widget.
OWN_WIDGETS = ["raw_id_fields", "autocomplete_fields", "radio_fields", "filter_horizontal", "filter_vertical"]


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
    is_whole = rows.query.where == rows.model._default_manager.all().query.where
    if not is_whole or rows.query.is_sliced or rows.query.combinator or hasattr(field, "_choices"):
        raise Stays("Its form narrows the choices.")
    if getattr(field.label_from_instance, "__func__", None) is not forms.ModelChoiceField.label_from_instance:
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


def default_widget(relation: Any) -> Chooser | None:
    """Nothing where the endpoint would list other rows, or other keys, than the relation takes."""
    model = relation.related_model
    chooser = default_chooser(model)
    if not chooser or relation.remote_field.limit_choices_to or not relation.target_field.primary_key:
        return None
    widget = MultipleChooser if relation.many_to_many else Chooser
    return widget(model, chooser=chooser.name, linked_fields=links_within(chooser, relation.model))


def admin_formfield(usual: Callable[..., Any], admin: Any, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
    is_customised = {"widget", "queryset"} & set(kwargs) or any(
        db_field.name in getattr(admin, option) for option in OWN_WIDGETS
    )
    widget = None if is_customised or not host().reaches_endpoints(request) else default_widget(db_field)
    return usual(admin, db_field, request, **({**kwargs, "widget": widget} if widget else kwargs))
