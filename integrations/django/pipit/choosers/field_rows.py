"""What one form field has made of a model's rows. The endpoint knows nothing of that."""

from __future__ import annotations

from typing import Any

from django.forms import ModelChoiceField
from django.forms.models import ModelChoiceIterator

from .declaration import Rows
from .links import texts_of
from .offer import Offer, form_of


def field_rows(field: Any) -> Rows:
    """In a shape that can be filtered. `pipit_listed` is set where the host would have listed fewer than it takes."""
    rows: Rows = field.queryset
    if rows.query.is_sliced or rows.query.combinator:
        rows = rows.model._base_manager.filter(pk__in=[row.pk for row in rows.all()])
    listed = getattr(field, "pipit_listed", None)
    return rows if listed is None else rows.filter(pk__in=listed.values("pk"))


def is_narrowed(field: Any) -> bool:
    def is_whole(rows: Rows) -> bool:
        query = rows.query
        return query.where == rows.model._default_manager.all().query.where and not (
            query.is_sliced or query.combinator
        )

    listed = getattr(field, "pipit_listed", None)
    return not is_whole(field.queryset) or (listed is not None and not is_whole(listed))


def words_its_choices(field: Any) -> bool:
    return getattr(field.label_from_instance, "__func__", None) is not ModelChoiceField.label_from_instance


def offered_rows(offer: Offer, field: Any) -> Rows:
    """What the element would list, with no linked field filled in."""
    fixed = {key: texts_of(value) for key, value in offer.fixed_filter.items() if key != "site"}
    return offer.chooser.finder.filtered(offer.visible(field), fixed)


def why_a_select(offer: Offer, field: Any) -> str | None:
    """Nothing if the element would show no more than the field does. A field can be narrowed until it is drawn."""
    form = form_of(field)
    # Wagtail's forms have `formsets`, and its scripts need the element.
    if form is None or hasattr(form, "formsets"):
        return None
    viewer = offer.viewer(field)
    # A grant opens the whole endpoint, with rows that are added later.
    has_grant = bool(viewer and viewer.grant)
    if field.iterator is not ModelChoiceIterator:
        return "Its form field lists the choices itself."
    if words_its_choices(field) and (has_grant or offer.replaces is not None):
        return "Its form field words the choices itself."
    if is_narrowed(field) and (
        has_grant or offered_rows(offer, field).exclude(pk__in=field_rows(field).values("pk")).exists()
    ):
        return "Its form narrows the choices."
    return None


def select_choices(offer: Offer, field: Any, values: list[str]) -> list[Any]:
    """The field's own choices, without those that the chooser keeps from this user. A stored one goes by its id."""
    rows = field_rows(field).filter(pk__in=offered_rows(offer, field).values("pk"))
    shown = {"", *map(str, rows.values_list("pk", flat=True))}

    def sift(choices: Any) -> list[Any]:
        kept: list[Any] = []
        for key, label in choices:
            if isinstance(label, (list, tuple)):
                kept += [(key, group)] if (group := sift(label)) else []
            elif str(key) in shown:
                kept.append((key, label))
            elif str(key) in values and field.was_stored(key):
                kept.append((key, str(key)))
        return kept

    return sift(field.choices)


def field_order(offer: Offer, field: Any) -> str | None:
    """The order that the field was given, as by the related admin's `ordering`, if the endpoint can sort so."""
    keys, sortable = field.queryset.query.order_by, offer.chooser.declared.order_fields
    can_sort = all(isinstance(key, str) and key.removeprefix("-") in sortable for key in keys)
    return ",".join(keys) if keys and can_sort else None
