"""Answers every URL of Wagtail's that names another site's record as if there were no such record."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from django.apps import apps
from django.contrib.admin.utils import unquote
from django.db.models import Model
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from wagtail.coreutils import resolve_model_string

from ... import middleware
from ...hosts import host
from ...scoping.scope import scope_in_admin

#: Of the scoped viewsets, which may have views of a project's own.
models_by_namespace: dict[str, type[Model]] = {}


def model_of(match: Any) -> type[Model] | None:
    given = getattr(match.func, "view_initkwargs", {}).get("model") or models_by_namespace.get(match.namespace)
    with suppress(KeyError, LookupError, ValueError):
        return (
            resolve_model_string(given)
            if given
            else apps.get_model(match.kwargs["app_label"], match.kwargs["model_name"])
        )
    return None


def keep_ids(request: HttpRequest, keys: list[Any]) -> None:
    """For a chooser's view that takes several."""
    request.GET = request.GET.copy()  # type: ignore[assignment]
    request.GET.setlist("id", [str(key) for key in keys])


def guard_record(request: HttpRequest, kwargs: dict[str, Any]) -> None:
    match = request.resolver_match
    model = model_of(match) if match and "admin" not in match.app_names else None
    scope = scope_in_admin(model) if model else None
    if not (match and scope and host().is_admin_view(request) and request.user.is_authenticated):
        return
    key = kwargs.get("pk", kwargs.get("object_id"))
    if key is not None and not scope.own_keys([unquote(str(key))], request):
        raise Http404
    if match.url_name == "chosen_multiple":
        keep_ids(request, scope.own_keys(request.GET.getlist("id"), request))


def refuse_api(request: HttpRequest, kwargs: dict[str, Any]) -> HttpResponse | None:
    """Wagtail's API for snippets finds out who is asking only inside its views, and has no hook for their records."""
    match = request.resolver_match
    if match and "snippet" in (match.url_name or "") and "type" in kwargs:
        with suppress(LookupError, ValueError):
            if scope_in_admin(apps.get_model(kwargs["type"])):
                detail = f"{kwargs['type']} is kept apart by site, which this API cannot do. Use pipit.drf."
                return JsonResponse({"detail": detail}, status=403)
    return None


middleware.view_guards.extend([guard_record, refuse_api])
