"""What <pipit-context> reads, and how it gets into a page."""

from __future__ import annotations

from typing import Any

from django.http import HttpRequest
from django.utils.html import json_script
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
def page_context(request: HttpRequest) -> dict[str, Any]:
    """The user, the language, the labels for locks and, where the project has sites, the user's own."""
    user = user_context(request.user) if request.user.is_authenticated else None
    context: dict[str, Any] = {"user": user, "locale": get_language()}
    if labels := permission_labels(request.user):
        context["permissionLabels"] = labels
    if not has_sites():
        return context
    sites = [host().describe_site(site) for site in user_sites(request)]
    return {**context, "sites": sites, "site": current_site_id(request)}


class ContextScript:
    """An entry of a `Media`, written as the page is. `load.js` makes a <pipit-context> of it."""

    def __html__(self) -> str:
        request = current_request()
        if not request or not hasattr(request, "user") or getattr(request, "pipit_has_context", False):
            return ""
        return json_script(page_context(request), "pipit-page-context")
