"""Pipit's part in a form that Wagtail has built."""

from __future__ import annotations

from typing import Any

from django.db import models
from wagtail.admin.forms.models import register_form_field_override, registry

from ..hosts import has_permission
from ..middleware import current_request
from .defaults import adopt
from .edited import is_row, main_forms
from .references import note_stored
from .restrictions import copies, reverts, rows, sittings
from .restrictions.rules import has_stages, remove_denied, user_of
from .slugs import adopt_slugs, page_slug


def offer_slug() -> None:
    """Where Pipit has no widget, Wagtail's choice stands."""
    before = registry.get_by_type(models.SlugField)

    def options(db_field: Any) -> dict[str, Any]:
        usual = (before(db_field) if callable(before) else before) or {}
        widget = page_slug(db_field)
        return {**usual, "widget": widget} if widget else usual

    register_form_field_override(models.SlugField, override=options)


def join(form: Any) -> None:
    request, user = current_request(), user_of(form)
    remove_denied(form, user)
    # One of Wagtail's forms may be shown outside its admin, to a user for whom the endpoints are out of reach.
    if not request or has_permission(request, "wagtailadmin.access_admin"):
        adopt(form)
        adopt_slugs(form)
    if is_row(form):
        rows.add_mark(form, user)
        return
    if request:
        main_forms(request).append(form)
        if user and user.subject.is_new and has_stages():
            sittings.mark_sitting(form, request)
    reverts.keep_latest_in(form, user)
    stored = copies.source_of(form, user) or form.instance
    rows.follow_rows(form, stored, user)
    if not stored._state.adding:
        note_stored(form, stored)
