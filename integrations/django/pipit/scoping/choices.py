"""Keeps other sites' records out of a field's choices, and out of a filter's."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import cache
from typing import Any

from django import forms
from django.db.models import Model, Q

from ..choosers.declaration import Rows
from ..choosers.field_rows import field_rows
from ..choosers.links import texts_of
from .scope import Scope, related_scope


def confine_choices(field: Any, scope: Scope, sites: Sequence[Model], stored: Collection[str] = ()) -> None:
    """A `stored` pick stays, and goes by its id if it is on none of these sites."""
    query = field.queryset.query
    rows = field_rows(field) if query.is_sliced or query.combinator else field.queryset
    own = scope.on(rows.model._base_manager.all(), sites).values("pk")
    is_stored = Q(**{f"{field.to_field_name or 'pk'}__in": stored})
    field.queryset = rows.filter(Q(pk__in=own) | is_stored)
    if stored:
        label_of = field.label_from_instance
        unnamed = cache(lambda: set(rows.filter(is_stored).exclude(pk__in=own).values_list("pk", flat=True)))
        field.label_from_instance = lambda record: str(record.pk) if record.pk in unnamed() else label_of(record)


def has_only_choices(field: Any, value: Any) -> bool:
    keys = set(texts_of(field.prepare_value(value)))
    try:
        return field.queryset.filter(**{f"{field.to_field_name or 'pk'}__in": keys}).count() >= len(keys)  # type: ignore[no-any-return]
    except (OverflowError, TypeError, ValueError, forms.ValidationError):
        return False


def hide_refused(form: forms.BaseForm, name: str) -> None:
    """Some widgets look up the title of whichever id they are given: one that was posted, or one from the URL."""
    field: Any = form.fields[name]
    if form.initial.get(name) and not has_only_choices(field, form.initial[name]):
        form.initial = {**form.initial, name: None}
    shown = field.bound_data
    field.bound_data = lambda data, initial: shown(data, initial) if has_only_choices(field, data) else initial


def confine_filterset(filterset: Any, rows: Rows, sites: Sequence[Model], site_model: type[Model]) -> None:
    """For django-filter. `rows` are the user's own."""
    for name, field in filterset.form.fields.items():
        kinds = {kind.__name__ for kind in type(filterset.filters.get(name)).__mro__}
        if isinstance(field, forms.ModelChoiceField) and field.queryset is not None:
            if scope := related_scope(field.queryset.model, site_model):
                confine_choices(field, scope, sites)
        elif kinds & {"AllValuesFilter", "AllValuesMultipleFilter"}:
            path = filterset.filters[name].field_name
            field.choices = [(value, value) for value in rows.order_by(path).values_list(path, flat=True).distinct()]
