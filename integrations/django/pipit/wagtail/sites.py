"""Which pages are a site's."""

from __future__ import annotations

import operator
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

from django.apps import apps
from django.conf import settings
from django.db.models import F, Q
from django.http import HttpRequest
from wagtail.models import Site
from wagtail.permission_policies.pages import PagePermissionPolicy

from ..middleware import current_request, per_request


def page_model() -> Any:
    """The base of all pages, which a project may swap from Wagtail 8 on."""
    return apps.get_model(getattr(settings, "WAGTAIL_PAGE_MODEL", "wagtailcore.Page"), require_ready=False)


@dataclass(frozen=True)
class Root:
    """A site's home page, in one of its languages."""

    site_id: int
    page_id: int
    path: str


def read_sites() -> list[Any]:
    return list(Site.objects.order_by("-is_default_site", "pk").annotate(home_key=F("root_page__translation_key")))


@per_request
def sites_for(request: HttpRequest) -> list[Any]:
    return read_sites()


def all_sites(request: HttpRequest | None = None) -> list[Any]:
    request = request or current_request()
    return sites_for(request) if request else read_sites()


def read_roots() -> list[Root]:
    sites = [(site.pk, site.home_key) for site in all_sites()]
    homes = page_model().objects.filter(translation_key__in=[key for _, key in sites])
    pages = list(homes.values_list("translation_key", "pk", "path"))
    return [Root(site_id, pk, path) for site_id, wanted in sites for key, pk, path in pages if key == wanted]


@per_request
def roots_for(request: HttpRequest) -> list[Root]:
    return read_roots()


def all_roots() -> list[Root]:
    request = current_request()
    return roots_for(request) if request else read_roots()


def site_id_at(path: str) -> int | None:
    """One site may lie inside another's tree. A page is the innermost one's."""
    above = [root for root in all_roots() if path.startswith(root.path)]
    return max(above, key=lambda root: len(root.path)).site_id if above else None


def pages_of(site_ids: Sequence[int]) -> Q:
    roots = all_roots()
    own = {root.path for root in roots if root.site_id in site_ids}
    others = {root.path for root in roots} - own
    trees = [
        Q(*(~Q(path__startswith=inner) for inner in others if inner.startswith(path)), path__startswith=path)
        for path in own
    ]
    return reduce(operator.or_, trees, Q(pk__in=[]))


def granted_paths(user: Any) -> set[str]:
    return {grant.page.path for grant in PagePermissionPolicy().get_cached_permissions_for_user(user)}


@per_request
def loose_trees_of(request: HttpRequest) -> list[str]:
    """The paths of the trees that are no site's yet, and in which the user has a page permission."""
    user: Any = request.user
    tops = page_model().objects.filter(depth=2).values_list("path", flat=True)
    loose = [path for path in tops if site_id_at(path) is None]
    if user.is_superuser or not loose:
        return loose
    granted = granted_paths(user)
    # A permission on a site that lies inside such a tree says nothing of the pages around that site.
    outside = [path for path in granted if site_id_at(path) is None]
    return [top for top in loose if any(top.startswith(path) or path.startswith(top) for path in outside)]


def loose_pages(tops: Sequence[str]) -> Q:
    in_trees = reduce(operator.or_, (Q(path__startswith=top) for top in tops), Q(pk__in=[]))
    return Q(in_trees, *(~Q(path__startswith=root.path) for root in all_roots() if root.path.startswith(tuple(tops))))


def sites_of(user: Any) -> list[Any]:
    """Those in whose tree the user has a page permission. A single site is everyone's."""
    sites = all_sites()
    if user.is_superuser or len(sites) == 1:
        return sites
    paths = granted_paths(user)
    # A permission holds all the way down, through the roots of other sites too.
    under = {root.site_id for root in all_roots() if root.path.startswith(tuple(paths))}
    ids = under | {site_id_at(path) for path in paths}
    return [site for site in sites if site.pk in ids]
