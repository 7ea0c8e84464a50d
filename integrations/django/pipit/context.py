"""What <pipit-context> reads, and how it gets into a page."""

from __future__ import annotations

import json
from copy import deepcopy
from typing import Any

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.serializers.json import DjangoJSONEncoder
from django.http import HttpRequest
from django.utils.html import json_script
from django.utils.module_loading import import_string
from django.utils.translation import get_language

from .hosts import host
from .middleware import current_request, per_request
from .permission_labels import permission_labels
from .sites import current_site_id, has_sites, user_sites


def user_context(user: Any) -> dict[str, Any]:
    """A Django user as the `user` of Pipit's context: the rights that hold on every site."""
    return {
        "id": user.pk,
        "superuser": user.is_superuser,
        "groups": [group.name for group in user.groups.all()],
        "permissions": sorted(user.get_all_permissions()),
    }


@per_request
def own_context(request: HttpRequest) -> dict[str, Any]:
    """The user, the language, the labels for locks and, where the project has sites, the user's own."""
    user = user_context(request.user) if request.user.is_authenticated else None
    context: dict[str, Any] = {"user": user, "locale": get_language()}
    if labels := permission_labels(request.user):
        context["permissionLabels"] = labels
    if not has_sites():
        return context
    return {**context, "sites": [host().describe_site(site) for site in user_sites(request)]}


@per_request
def context_on(request: HttpRequest, site_id: Any) -> Any:
    """With the project's own data, and through JSON, so that the server decides by just what the page gets."""
    context = deepcopy({**own_context(request), **({"site": site_id} if has_sites() else {})})
    if hasattr(settings, "PIPIT_CONTEXT"):
        context = import_string(settings.PIPIT_CONTEXT)(request, context)
        if not isinstance(context, dict):
            raise ImproperlyConfigured("The function that PIPIT_CONTEXT names must return the context, as a dict.")
    return json.loads(json.dumps(context, cls=DjangoJSONEncoder))


@per_request
def page_context(request: HttpRequest) -> Any:
    return context_on(request, current_site_id(request) if has_sites() else None)


class ContextScript:
    """An entry of a `Media`, written as the page is. `load.js` makes a <pipit-context> of it."""

    def __html__(self) -> str:
        request = current_request()
        if not request or not hasattr(request, "user") or getattr(request, "pipit_has_context", False):
            return ""
        return json_script(page_context(request), "pipit-page-context")
