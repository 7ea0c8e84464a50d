"""Puts a default chooser in the place of Wagtail's widget, where it can do all that the widget does."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

from django import forms
from django.db.models import Model
from modelcluster.fields import ParentalKey
from wagtail import blocks
from wagtail.admin.widgets import AdminPageChooser, BaseChooser

from ..choosers.chooser import ModelChooser
from ..choosers.form_fields import type_of
from ..choosers.links import Lookup, as_optional
from ..choosers.paths import fields_along
from ..defaults import Stays, chooser_for, give_widget, links_within, require_plain_choices
from ..widgets import Chooser, MultipleChooser
from . import stock
from .edited import is_row, is_viewsets, is_wagtails

#: What a subclass of a chooser block may not have changed, since these read or write Wagtail's own widget.
BLOCK_INTERNALS = {"field", "widget", "get_form_state", "value_from_datadict", "telepath_pack"}


def mark_panel_widget(usual: Callable[[Any], dict[str, Any]], panel: Any) -> dict[str, Any]:
    options = usual(panel)
    if panel.page_type or panel.can_choose_root:
        options["widgets"][panel.field_name].pipit_from_panel = True
    return options


def require_forms_match(chooser: ModelChooser, url: str) -> None:
    if stock.has_create_tab(url) and not chooser.declared.has_form:
        raise Stays("Its chooser has a Create tab. Give register_chooser form_fields or a form_class.")
    form = stock.upload_form_at(url)
    for name, field in form.base_fields.items() if form else []:
        if not field.widget.is_hidden and not type_of(field):
            raise Stays(f'Its upload form has "{name}", which needs a widget of its own.')


def replacement_for(field: Any, links_for: Callable[[ModelChooser], dict[str, Lookup]]) -> Chooser:
    """It raises `Stays` if there is none."""
    usual = field.widget
    targets = usual.target_models if isinstance(usual, AdminPageChooser) else [field.queryset.model]
    model = targets[0] if len(targets) == 1 and issubclass(targets[0], field.queryset.model) else field.queryset.model
    chooser = chooser_for(model)
    require_plain_choices(field)
    url = stock.url_of(usual) if isinstance(usual, BaseChooser) else ""
    if url:
        require_forms_match(chooser, url)
    kind = MultipleChooser if isinstance(field, forms.ModelMultipleChoiceField) else Chooser
    icon = chooser.declared.icon or getattr(usual, "icon", None)
    widget: Any = kind(model, chooser=chooser.name, linked_fields=links_for(chooser), attrs=usual.attrs, icon=icon)
    widget.offer.targets, widget.offer.replaces = targets, url
    return widget  # type: ignore[no-any-return]


def owners_of(model: type[Model]) -> Iterator[type[Model]]:
    """The records whose forms stand around a row's."""
    for key in model._meta.fields:
        if isinstance(key, ParentalKey) and key.related_model is not model:
            yield key.related_model
            yield from owners_of(key.related_model)


def links_in(form: Any, chooser: ModelChooser) -> dict[str, Lookup]:
    model = form._meta.model
    around = [links_within(chooser, owner) for owner in owners_of(model)] if is_row(form) else []
    return as_optional({param: one for links in around for param, one in links.items()}) | links_within(chooser, model)


def require_usual_widget(form: Any, name: str) -> None:
    widget, db_fields = form.fields[name].widget, fields_along(form._meta.model, name)
    if getattr(widget, "pipit_from_panel", False):
        return
    if not is_wagtails(form):
        raise Stays("Its form is a plain ModelForm.")
    if not db_fields or name in form.declared_fields or name in (form._meta.widgets or {}):
        raise Stays("Its panel or form names a widget or a field.")
    registered = None if is_viewsets(form) else stock.usual_widget(db_fields[0])
    usual = registered or (forms.SelectMultiple if db_fields[0].many_to_many else forms.Select)
    is_plain = isinstance(widget, BaseChooser) or type(widget) in (forms.Select, forms.SelectMultiple)
    if not is_plain or type(widget) is not (usual if isinstance(usual, type) else type(usual)):
        raise Stays(f"The project has given it a widget, {type(widget).__name__}.")


def adopt_field(form: Any, name: str) -> None:
    """It raises `Stays` if it does not."""
    field = form.fields[name]
    if not isinstance(field.widget, Chooser):
        require_usual_widget(form, name)
        give_widget(field, replacement_for(field, lambda chooser: links_in(form, chooser)))
    # MultipleChooserPanel draws a row's widget without asking the form for it.
    field.pipit_bound = form[name]


def adopt_block(block: Any) -> None:
    """The same, for good: a block is shared by all forms, and what it offers is worked out for each request."""
    if isinstance(block.field.widget, Chooser):
        return
    custom = stock.overrides_in(type(block)) & BLOCK_INTERNALS
    if custom or not isinstance(block.field.widget, BaseChooser):
        raise Stays(f"The block has its own {', '.join(sorted(custom)) or 'widget'}.")
    block.widget = replacement_for(block.field, lambda chooser: as_optional(chooser.declared.linked_fields))
    give_widget(block.field, block.widget)


def chooser_blocks(block: Any, path: str = "", around: tuple[int, ...] = ()) -> Iterator[tuple[str, Any]]:
    """Each with its path, such as `.quote.author`."""
    if isinstance(block, blocks.ChooserBlock) and hasattr(block.model_class, "_meta"):
        yield path, block
    elif id(block) not in around:
        children = {f".{name}": child for name, child in getattr(block, "child_blocks", {}).items()}
        for step, child in ({"": block.child_block} if isinstance(block, blocks.ListBlock) else children).items():
            yield from chooser_blocks(child, path + step, (*around, id(block)))


def adopt(form: Any) -> None:
    for name, field in form.fields.items():
        if isinstance(field, forms.ModelChoiceField) and field.queryset is not None:
            with suppress(Stays):
                adopt_field(form, name)
        for _path, block in chooser_blocks(field.block) if isinstance(field, blocks.BlockField) else []:
            with suppress(Stays):
                adopt_block(block)
