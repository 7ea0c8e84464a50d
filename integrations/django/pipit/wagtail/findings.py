"""Builds each of Wagtail's forms, to see which widget its relations get."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from django import forms
from django.apps import apps
from django.contrib.auth import get_user_model
from wagtail import blocks
from wagtail.admin.forms.models import WagtailAdminModelForm
from wagtail.admin.viewsets import viewsets
from wagtail.admin.viewsets.model import ModelViewSet
from wagtail.models import get_page_models

from ..choosers.registry import find_chooser
from ..defaults import Stays
from ..report import Finding, finding
from .defaults import adopt_block, adopt_field, chooser_blocks
from .sites import page_model

ADMIN = "Wagtail"


def form_classes() -> Iterator[tuple[Any, Callable[[], Any]]]:
    for page in get_page_models():
        if page is not page_model():
            yield page, page.get_edit_handler().get_form_class
    for viewset in viewsets.viewsets:
        if isinstance(viewset, ModelViewSet):
            yield viewset.model, partial(viewset.get_form_class, for_update=True)
    if apps.is_installed("wagtail.contrib.settings"):
        from wagtail.contrib.settings.registry import registry
        from wagtail.contrib.settings.views import get_setting_edit_handler

        for setting in registry:
            yield setting, get_setting_edit_handler(setting).get_form_class


def finding_for(relation: str, field: Any, adopt: Callable[[], None]) -> Iterator[Finding]:
    reason = ""
    try:
        adopt()
    except Stays as stays:
        reason = str(stays)
    if find_chooser(field.queryset.model):
        yield finding(relation, ADMIN, field.queryset.model, field.widget, reason)


def findings_in(form: Any) -> Iterator[Finding]:
    label = form._meta.model._meta.label
    for name, field in form.fields.items():
        if isinstance(field, forms.ModelChoiceField) and field.queryset is not None and not field.widget.is_hidden:
            yield from finding_for(f"{label}.{name}", field, partial(adopt_field, form, name))
        for path, block in chooser_blocks(field.block) if isinstance(field, blocks.BlockField) else []:
            yield from finding_for(f"{label}.{name}{path}", block.field, partial(adopt_block, block))
    for formset in getattr(form, "formsets", {}).values():
        yield from findings_in(formset.empty_form)


def findings() -> Iterator[Finding]:
    """As a superuser would have them. A form may still narrow a field for another user."""
    users = get_user_model()._default_manager
    user = users.filter(is_superuser=True).first() if hasattr(users.model, "is_superuser") else None
    for model, get_form_class in form_classes():
        try:
            form_class = get_form_class()
            form = form_class(**({"for_user": user} if issubclass(form_class, WagtailAdminModelForm) else {}))
            yield from findings_in(form)
        except Exception as error:  # noqa: BLE001 - A project's form may need a request, or a parent page.
            yield Finding(model._meta.label, ADMIN, "", "unknown", f"Its form cannot be built here: {error!r}")
