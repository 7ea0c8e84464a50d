"""Gives a relation the chooser of a model that was registered with `default=True`."""

from __future__ import annotations

from functools import wraps
from typing import Any

from django.contrib.admin.options import BaseModelAdmin
from django.http import HttpRequest

from .choosers.registry import default_chooser
from .hosts import host
from .widgets import Chooser, MultipleChooser

#: The options by which an admin has asked for another widget.
OWN_WIDGETS = ["raw_id_fields", "autocomplete_fields", "radio_fields", "filter_horizontal", "filter_vertical"]


def default_widget(relation: Any) -> Chooser | None:
    """Nothing where the endpoint would list other rows, or other keys, than the relation takes."""
    model = relation.related_model
    chooser = default_chooser(model)
    if not chooser or relation.remote_field.limit_choices_to or not relation.target_field.primary_key:
        return None
    widget = MultipleChooser if relation.many_to_many else Chooser
    return widget(model, chooser=chooser.name, linked_fields=chooser.links_from(relation.model))


def with_default(formfield_for: Any) -> Any:
    @wraps(formfield_for)
    def formfield(self: Any, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        is_customised = {"widget", "queryset"} & set(kwargs) or any(
            db_field.name in getattr(self, option) for option in OWN_WIDGETS
        )
        widget = None if is_customised or not host().reaches_endpoints(request) else default_widget(db_field)
        return formfield_for(self, db_field, request, **({**kwargs, "widget": widget} if widget else kwargs))

    return formfield


def offer_in_admin() -> None:
    """The admin has no hook for a widget by related model, so the two methods that pick one are wrapped."""
    for method in ["formfield_for_foreignkey", "formfield_for_manytomany"]:
        setattr(BaseModelAdmin, method, with_default(getattr(BaseModelAdmin, method)))
