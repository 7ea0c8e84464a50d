"""Which sites a user has, and their groups on each. Pipit does the rest, in the page and on the server."""

from __future__ import annotations

from django.db.models import QuerySet

from .models import Site


def sites_of(user) -> QuerySet:
    return Site.objects.all() if user.is_superuser else Site.objects.filter(memberships__user=user).distinct()


def request_sites(request) -> QuerySet:
    return sites_of(request.user)


def add_site_groups(request, context: dict) -> dict:
    if not request.user.is_authenticated:
        return context
    groups = {site["id"]: site.setdefault("groups", {}) for site in context["sites"]}
    for membership in request.user.memberships.prefetch_related("group__permissions__content_type"):
        permissions = [f"{one.content_type.app_label}.{one.codename}" for one in membership.group.permissions.all()]
        groups[membership.site_id][membership.group.name] = permissions
    context["user"]["sites"] = {site: list(names) for site, names in groups.items()}
    return context
