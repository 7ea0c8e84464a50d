"""What a user may do on each site, for the API to enforce and for Pipit to show."""

from __future__ import annotations

from django.contrib.auth.models import Group
from django.db.models import QuerySet

from pipit.context import user_context
from pipit.permission_labels import permission_labels

from .models import Site


def sites_of(user) -> QuerySet:
    return Site.objects.all() if user.is_superuser else Site.objects.filter(memberships__user=user).distinct()


def request_sites(request) -> QuerySet:
    return sites_of(request.user)


def groups_on(user, site: Site) -> dict[str, list[str]]:
    """The user's groups on a site, each with its permissions."""
    groups = Group.objects.filter(membership__user=user, membership__site=site)
    return {
        group.name: [f"{one.content_type.app_label}.{one.codename}" for one in group.permissions.all()]
        for group in groups.prefetch_related("permissions__content_type")
    }


def has_site_permission(user, site: Site, permission: str) -> bool:
    return user.has_perm(permission) or any(permission in granted for granted in groups_on(user, site).values())


def admin_context(user, current: Site) -> dict:
    """What <pipit-context> reads."""
    groups = {site: groups_on(user, site) for site in sites_of(user)}
    return {
        "user": {**user_context(user), "sites": {site.pk: list(names) for site, names in groups.items()}},
        "permissionLabels": permission_labels(user),
        "site": current.pk,
        "sites": [
            {"id": site.pk, "name": site.name, "hostname": site.hostname, "groups": granted}
            for site, granted in groups.items()
        ],
    }
