"""The Django admin's pages for a record that all sites share, where they reach records that are scoped."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from django.db.models import Model
from django.http import HttpRequest

from .. import ties
from .deleting import NEEDED_ELSEWHERE, deletes_elsewhere
from .scope import Scope, scope_in_admin


def scope_beside(admin: Any, model: type[Model]) -> Scope | None:
    """A second admin site may show the model to people who have no sites."""
    listing = admin.admin_site._registry.get(model)
    return None if listing and not hasattr(listing, "site_scope") else scope_in_admin(model)


def own_inline_rows(
    original: Callable[..., Any], admin: Any, request: HttpRequest, obj: Model, inline: Any, prefix: str
) -> Any:
    arguments = original(admin, request, obj, inline, prefix)
    if scope := scope_beside(admin, inline.model):
        arguments["queryset"] = scope.own(arguments["queryset"], request)
    return arguments


def own_deleted_objects(original: Callable[..., Any], admin: Any, objs: Any, request: HttpRequest) -> Any:
    """A scoped listing has made a wider check of its own."""
    is_shared = ties.in_admin and not hasattr(admin, "site_scope")
    if is_shared and deletes_elsewhere(objs, admin.model, lambda model: scope_beside(admin, model), request):
        return [], {}, set(), [NEEDED_ELSEWHERE]
    return original(admin, objs, request)
