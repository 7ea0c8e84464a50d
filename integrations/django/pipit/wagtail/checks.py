"""Finds mistakes in restricted panels, which a superuser who tries the editor would never meet."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from django.apps import apps
from django.contrib.auth import get_permission_codename
from django.core import checks
from django.urls import get_resolver
from wagtail.models import get_page_models

from ..access.checks import check_rule
from ..access.rights import permissions_in
from .restrictions.rules import all_restrictions, bind_panels


def declared_permissions() -> Iterator[str]:
    yield "wagtailadmin.access_admin"
    for options in (model._meta for model in apps.get_models()):
        usual = [get_permission_codename(action, options) for action in options.default_permissions]
        yield from (f"{options.app_label}.{name}" for name in [*usual, *(name for name, _ in options.permissions)])


def needs_a_value(field: Any) -> bool:
    return not (field.blank or field.null or field.has_default() or field.has_db_default())


def check_panels(**kwargs: Any) -> list[checks.CheckMessage]:
    get_resolver().url_patterns  # noqa: B018
    for page in get_page_models():
        bind_panels(page)
    declared = set(declared_permissions())
    warnings: list[checks.CheckMessage] = []
    for model, rule, names in all_restrictions():
        warnings += check_rule(rule.given, "A RestrictedPanel's rule", model)
        for permission in sorted(set(permissions_in(rule.given)) - declared):
            message = f'A RestrictedPanel needs "{permission}", which no model declares. Write it as "app.codename".'
            warnings.append(checks.Warning(message, obj=model, id="pipit.W002"))
        for field in model._meta.fields:
            if field.name in names and needs_a_value(field) and rule.given != {"stage": "create"}:
                message = "It is restricted and required, so other users cannot add a record. Give it a default."
                warnings.append(checks.Warning(message, obj=field, id="pipit.W003"))
    return warnings
