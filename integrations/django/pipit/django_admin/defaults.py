"""Puts a default chooser in the place of the admin's select, where it can do all that the select does."""

from __future__ import annotations

from typing import Any

from django import forms
from django.contrib.admin.widgets import RelatedFieldWidgetWrapper
from django.utils.translation import gettext

from ..choosers.chooser import ModelChooser
from ..choosers.links import as_optional, local_name, stored_values
from ..choosers.paths import fields_along
from ..defaults import Stays, chooser_for, links_within
from ..hosts import host
from ..widgets import Chooser, MultipleChooser
from .edited import Maker, main_forms
from .usual_widget import inner_widget, require_usual_widget, was_given

#: What the admin adds to the help of a multiple select, in the admin's own translations.
HOLD_CONTROL = "Hold down “Control”, or “Command” on a Mac, to select more than one."


def require_endpoints_rows(field: Any) -> None:
    """Fewer rows are the widget's concern, since a form may still narrow them. Others it could not offer."""
    rows, usual = field.queryset, field.queryset.model._default_manager.all()
    if field.to_field_name not in (None, rows.model._meta.pk.name):
        raise Stays("It picks by a to_field, not by the primary key.")
    if field.limit_choices_to:
        raise Stays("It has limit_choices_to.")
    if was_given(field, "queryset"):
        raise Stays("Its admin gives it a queryset.")
    if hasattr(field, "_choices") or not hasattr(field.widget.choices, "field"):
        raise Stays("Its form lists the choices itself.")
    if rows.db != usual.db or any(test not in rows.query.where.children for test in usual.query.where.children):
        raise Stays("It has rows that the model's default manager lacks.")


def link_options(maker: Maker, chooser: ModelChooser) -> dict[str, Any]:
    """A row takes from its parent the linked fields that it lacks itself."""
    own, parent_model = links_within(chooser, maker.admin.model), getattr(maker.admin, "parent_model", None)
    around = links_within(chooser, parent_model) if parent_model else {}
    around = {param: lookup for param, lookup in around.items() if param not in own}
    parent = main_forms(maker.request).get(parent_model) if parent_model else None
    if parent is None:
        return {"linked_fields": as_optional(around) | own}
    on_page = {param: lookup for param, lookup in around.items() if local_name(lookup) in parent.fields}
    stored = {param: stored_values(parent.instance, local_name(around[param])) for param in around.keys() - on_page}
    return {"linked_fields": on_page | own, "filter": {param: values for param, values in stored.items() if values}}


def put_in_place(field: Any, widget: Chooser) -> None:
    """The admin's wrapper stays, with its links."""
    widget.is_required = field.required
    if isinstance(field.widget, RelatedFieldWidgetWrapper):
        field.widget.widget, field.widget.attrs = widget, widget.attrs
    else:
        field.widget = widget
    widget.choices = field.choices


def adopt_field(maker: Maker, form: Any, name: str) -> None:
    """It raises `Stays` if it does not."""
    field, db_fields = form.fields[name], fields_along(form._meta.model, name)
    usual, model = inner_widget(field), field.queryset.model
    if isinstance(usual, Chooser):
        return
    chooser = chooser_for(model)
    if not db_fields or name in form.declared_fields or name in (form._meta.widgets or {}):
        raise Stays("Its form names a widget or a field.")
    if not hasattr(field, "pipit_arguments"):
        raise Stays("Its form or its admin makes the field itself.")
    require_usual_widget(maker.request, maker.admin, db_fields[0], field)
    require_endpoints_rows(field)
    if not host().reaches_endpoints(maker.request):
        raise Stays('The user cannot reach the endpoints. Include "pipit.urls".')
    kind = MultipleChooser if isinstance(field, forms.ModelMultipleChoiceField) else Chooser
    widget: Any = kind(model, chooser=chooser.name, attrs=usual.attrs, **link_options(maker, chooser))
    widget.offer.replaces, widget.select = "", usual
    put_in_place(field, widget)


def drop_select_help(field: Any) -> None:
    field.help_text = str(field.help_text).removesuffix(gettext(HOLD_CONTROL)).rstrip()
