"""Builds each of the admin's forms, to see which widget its relations get."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from django.contrib.admin.sites import all_sites
from django.contrib.auth import get_user_model
from django.http import HttpRequest
from django.urls import ResolverMatch

from ..choosers.field_rows import why_a_select
from ..choosers.registry import find_chooser
from ..defaults import Stays
from ..report import Finding, finding
from .defaults import adopt_field
from .edited import Maker
from .forms import relations_in
from .usual_widget import inner_widget


def superusers_request(admin: Any) -> HttpRequest:
    users = get_user_model()._default_manager
    user: Any = users.filter(is_superuser=True).first() if hasattr(users.model, "is_superuser") else None
    if user is None:
        user = users.model(pk=0)
        user.is_active = user.is_staff = user.is_superuser = True
    request = HttpRequest()
    request.method, request.user = "GET", user
    request.resolver_match = ResolverMatch(admin.add_view, (), {})
    return request


def place_of(admin: Any) -> str:
    return f"{admin.admin_site.name}: {type(admin).__name__}"


def findings_in(maker: Maker, form: Any) -> Iterator[Finding]:
    for name, field in relations_in(form):
        model, widget, reason = field.queryset.model, inner_widget(field), ""
        if not find_chooser(model):
            continue
        try:
            adopt_field(maker, form, name)
        except Stays as stays:
            reason = str(stays)
        if getattr(widget, "offer", None) and (reason := why_a_select(widget.offer, field) or ""):
            widget = widget.plain_select()
        yield finding(f"{form._meta.model._meta.label}.{name}", place_of(maker.admin), model, widget, reason)


def findings_of(admin: Any) -> Iterator[Finding]:
    request, record = superusers_request(admin), admin.model._default_manager.first()
    form = admin.get_form(request, record, change=record is not None)(instance=record)
    yield from findings_in(Maker(admin, request), form)
    for formset, inline in admin.get_formsets_with_inlines(request, record):
        # The formset has put a hidden field in the place of the key to the parent.
        yield from findings_in(Maker(inline, request), formset(instance=record).empty_form)


def findings() -> Iterator[Finding]:
    """As a superuser would have them, for the first record. A form may still narrow a field for another."""
    for model, admin in [entry for site in all_sites for entry in site._registry.items()]:
        try:
            yield from findings_of(admin)
        except Exception as error:  # noqa: BLE001 - A project's form may need a real request.
            label = f"{model._meta.app_label}.{model._meta.object_name}"
            yield Finding(label, place_of(admin), "", "unknown", f"Its form cannot be built here: {error!r}")
