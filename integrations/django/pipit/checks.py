"""Finds mistakes in the set-up when the server starts, rather than when an editor opens a form."""

from __future__ import annotations

from typing import Any

from django.apps import apps
from django.conf import settings
from django.core import checks
from django.core.exceptions import ImproperlyConfigured
from django.urls import NoReverseMatch, get_resolver
from django.utils.module_loading import import_string

from . import middleware
from .access.checks import late_checks
from .choosers.registry import all_choosers


def check_context_setting() -> list[checks.CheckMessage]:
    try:
        if hasattr(settings, "PIPIT_CONTEXT"):
            import_string(settings.PIPIT_CONTEXT)
    except (AttributeError, ImportError) as error:
        return [checks.Error(f"PIPIT_CONTEXT must be the dotted path of a function: {error}", id="pipit.E007")]
    return []


def check_set_up(**kwargs: Any) -> list[checks.CheckMessage]:
    # Choosers may be registered in any module that the URLs import.
    get_resolver().url_patterns  # noqa: B018
    errors: list[checks.CheckMessage] = []
    if apps.is_installed("wagtail.admin") and not apps.is_installed("pipit.wagtail"):
        errors.append(checks.Warning('Add "pipit.wagtail" to INSTALLED_APPS to use Pipit in Wagtail.', id="pipit.W001"))
    if all_choosers() and not middleware.is_installed():
        errors.append(checks.Error(middleware.MIDDLEWARE_MISSING, id="pipit.E001"))
    errors += [error for check in [check_context_setting, *late_checks] for error in check()]
    for chooser in all_choosers():
        try:
            chooser.declared.check()
        except ImproperlyConfigured as error:
            errors.append(checks.Error(str(error), obj=chooser.model, id="pipit.E002"))
        except NoReverseMatch:
            message = 'Add path("pipit/", include("pipit.urls")) to your URLs, for the choosers\' endpoints.'
            if apps.is_installed("wagtail.admin"):
                message = 'Add "pipit.wagtail" to INSTALLED_APPS, for the choosers\' endpoints.'
            return [*errors, checks.Error(message, id="pipit.E003")]
    return errors
