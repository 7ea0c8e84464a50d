"""Tells the select that an admin or its theme gives to every relation from a widget that was chosen for one."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from django import forms
from django.contrib.admin.widgets import RelatedFieldWidgetWrapper
from django.db import models
from django.http import HttpRequest

from ..defaults import Stays
from ..middleware import per_request

#: The options by which an admin has asked for another widget.
OWN_WIDGETS = ["raw_id_fields", "autocomplete_fields", "radio_fields", "filter_horizontal", "filter_vertical"]
#: A select that has its own version of one of these differs in more than its look.
BEHAVIOUR = ["optgroups", "options", "create_option", "format_value", "value_from_datadict"]


def note_arguments(usual: Callable[..., Any], admin: Any, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
    field = usual(admin, db_field, request, **kwargs)
    if field is not None:
        field.pipit_arguments = {name for name in ["widget", "queryset"] if kwargs.get(name) is not None}
    return field


def was_given(field: Any, argument: str) -> bool:
    return argument in getattr(field, "pipit_arguments", ())


def inner_widget(field: Any) -> Any:
    return field.widget.widget if isinstance(field.widget, RelatedFieldWidgetWrapper) else field.widget


@per_request
def widget_of_any_relation(request: HttpRequest, admin: Any, through: Any) -> tuple[type, bool] | None:
    """Asks the admin about a relation that none of its options can name. `through` makes that a many-to-many."""
    probe: Any = models.ManyToManyField(admin.model) if through else models.ForeignKey(admin.model, models.CASCADE)
    probe.set_attributes_from_name("pipit_probe")
    probe.model, probe.remote_field.through = admin.model, through
    try:
        field = admin.formfield_for_dbfield(probe, request=request)
        return type(inner_widget(field)), was_given(field, "widget")
    except Exception:  # noqa: BLE001 - An admin that expects only its own fields has no widget for all.
        return None


def require_usual_widget(request: HttpRequest, admin: Any, db_field: Any, field: Any) -> None:
    for option in OWN_WIDGETS:
        if db_field.name in getattr(admin, option):
            raise Stays(f"It is in {option}.")
    widget, is_named = inner_widget(field), was_given(field, "widget")
    kind, plain = type(widget), forms.SelectMultiple if db_field.many_to_many else forms.Select
    if kind is plain and not is_named:
        return
    # To name Django's own select, and change nothing about it, is to ask that it stay.
    is_restyled = kind is not plain or "class" in widget.attrs
    is_select = issubclass(kind, plain) and all(getattr(kind, name) is getattr(plain, name) for name in BEHAVIOUR)
    through = db_field.remote_field.through if db_field.many_to_many else None
    if not (is_restyled and is_select and widget_of_any_relation(request, admin, through) == (kind, is_named)):
        raise Stays(f"The project has given it a widget, {kind.__name__}.")
