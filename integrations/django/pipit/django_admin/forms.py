"""Pipit's part in a form that the admin has built."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from django import forms
from django.db.models import Model
from django.http import HttpRequest

from ..choosers.field_rows import why_a_select
from ..choosers.links import local_name, stored_values
from ..choosers.offer import Offer
from ..choosers.paths import has_text_key
from ..choosers.stored import stored_picks
from ..choosers.viewer import Viewer
from ..defaults import Stays
from ..hosts import edited, host
from ..middleware import current_request
from ..widgets import Chooser, GenericChooser
from .defaults import adopt_field, drop_select_help
from .edited import Maker, copied_record, copied_row, main_forms, maker_of
from .media import ADMIN_MEDIA
from .usual_widget import inner_widget


def relations_in(form: Any) -> Iterator[tuple[str, Any]]:
    for name, field in form.fields.items():
        if isinstance(field, forms.ModelChoiceField) and field.queryset is not None and not field.widget.is_hidden:
            yield name, field


def needs_grant(request: HttpRequest, offer: Offer, field: Any) -> bool:
    """The admin's select lists its rows to whoever may use the form, with no permission on their model."""
    if not getattr(field, "pipit_open_to_all", False):
        return False
    chooser = offer.chooser
    # Only with a grant does a row have its key as the admin's URLs write it.
    needs_url_key = has_text_key(chooser.model) and host().edit_url(request, chooser.model)
    return bool(needs_url_key) or not (chooser.declared.permission or chooser.rights.allows(Viewer(request)))


def note_admins_offer(maker: Maker, name: str, field: Any) -> None:
    """An autocomplete and a raw id's popup list the related admin's rows, and only to those who may view them."""
    admin, request = maker
    field.pipit_open_to_all = name not in [*admin.get_autocomplete_fields(request), *admin.raw_id_fields]
    related_admin = admin.admin_site._registry.get(field.queryset.model)
    if related_admin and not field.pipit_open_to_all:
        field.pipit_listed = related_admin.get_queryset(request)


def note_picks(offer: Offer, form: Any, name: str, records: Sequence[Model]) -> None:
    """The picks of the first record, beside the fields of them all, so that a pair that nobody has changed stays."""
    names = [local_name(lookup) for lookup in offer.lookups(form).values()]
    # The form is about to change the record.
    beside = {one: values for record in records[::-1] for one in names if (values := stored_values(record, one))}
    for key in stored_values(records[0], name) or []:
        stored_picks().add(offer.model, key, beside.get)


def past_of(maker: Maker, form: Any) -> list[Model]:
    """The stored records that a posted form's own instance does not tell of: an original, and a row's parent."""
    admin, request = maker
    if not hasattr(admin, "parent_model"):
        return list(filter(None, [copied_record(request, admin)]))
    if form.instance._state.adding:
        return copied_row(maker, form)
    return list(filter(None, [form.instance, edited(request).record]))


def note_generic_originals(maker: Maker, form: Any) -> None:
    picks = [field.widget.pick for field in form.fields.values() if isinstance(field.widget, GenericChooser)]
    is_copy = picks and form.is_bound and form.instance._state.adding and current_request()
    for original in past_of(maker, form)[:1] if is_copy else []:
        for pick in filter(None, picks):
            pick.note_original(original)


def join(form: Any) -> None:
    maker = maker_of(form)
    if not maker:
        return
    if not form.prefix:
        main_forms(maker.request)[form._meta.model] = form
    note_generic_originals(maker, form)
    for name, field in relations_in(form):
        with suppress(Stays):
            adopt_field(maker, form, name)
        widget = inner_widget(field)
        if not isinstance(widget, Chooser):
            continue
        widget.host_media = ADMIN_MEDIA
        if not widget.offer:
            continue
        # Before Django 5 the wrapper does not hand on a form's own choices until it is drawn.
        widget.choices = field.choices
        # Not `form[name]`, which would be kept though a formset may yet replace the field.
        field.get_bound_field(form, name)
        note_admins_offer(maker, name, field)
        if widget.allow_multiple_selected and not why_a_select(widget.offer, field):
            drop_select_help(field)
        if form.is_bound and current_request() and (records := past_of(maker, form)):
            note_picks(widget.offer, form, name, records)
