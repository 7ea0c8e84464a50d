"""Keeps Wagtail's own page chooser, which rich text uses for its links, to the site."""

from __future__ import annotations

from functools import cache
from typing import Any
from urllib.parse import urlsplit

from django.http import HttpRequest
from django.urls import Resolver404
from wagtail import hooks

from ... import middleware
from ...choosers.viewer import Grant, Viewer
from ...hosts import find
from ...middleware import per_request
from ...sites import site_id_of
from .. import stock
from ..pages.choosers import PageDeclaration
from ..pages.rights import PageRights
from ..pages.rows import top_level
from ..sites import page_model
from .addresses import keep_ids, model_of

BROWSING = ("wagtailadmin_choose_page", "wagtailadmin_choose_page_child")
SEARCHING = "wagtailadmin_choose_page_search"
CHOOSING_SEVERAL = "wagtailadmin_choose_page_chosen_multiple"


def record_behind(request: HttpRequest) -> Any:
    """The record in whose editor the chooser was opened, or the parent of a new page. Only the referrer tells."""
    try:
        match = stock.match_for(urlsplit(request.headers.get("referer", "")).path)
    except (Resolver404, ValueError):
        return None
    if "wagtailadmin_pages" in match.namespaces:
        is_editor = match.url_name in ("add", "edit", "revisions_revert")
        return (
            find(page_model(), match.kwargs.get("page_id") or match.kwargs.get("parent_page_id")) if is_editor else None
        )
    model = model_of(match)
    return model and "pk" in match.kwargs and find(model, match.kwargs["pk"])


@per_request
def viewer_of(request: HttpRequest) -> tuple[PageRights, Viewer]:
    """A referrer can be forged, so it only narrows the user's own sites."""
    rights, everywhere = PageRights(PageDeclaration(page_model())), Viewer(request, (), Grant())
    record = record_behind(request)
    site_id = record and site_id_of(request, record)
    is_own = site_id in [site.pk for site in rights.own_sites(everywhere)]
    return rights, Viewer(request, (str(site_id),), Grant()) if is_own else everywhere


def own_pages(pages: Any, request: HttpRequest) -> Any:
    rights, viewer = viewer_of(request)
    return rights.confined(pages, viewer)


def confine_pages(pages: Any, request: HttpRequest) -> Any:
    match = request.resolver_match
    # Pipit's choosers run this hook too, and have their own say on sites.
    if not match or match.url_name not in (*BROWSING, SEARCHING):
        return pages
    if getattr(request, "pipit_is_at_root", False):
        # A site's home page may lie deep inside another site's tree.
        homes = top_level(own_pages(page_model().objects.all(), request))
        return page_model().objects.filter(pk__in=homes.values("pk")).defer_streamfields().specific()
    return own_pages(pages, request)


def guard_pages(request: HttpRequest, kwargs: dict[str, Any]) -> None:
    """Wagtail runs no hook on the page whose children it lists. A stored link may lead to another site's."""
    match = request.resolver_match
    if not match or match.url_name not in (*BROWSING, CHOOSING_SEVERAL) or not request.user.is_authenticated:
        return
    own, root = own_pages(page_model().objects.all(), request), page_model().get_first_root_node()
    if match.url_name == CHOOSING_SEVERAL:
        ids = [key for key in request.GET.getlist("id") if key.isdecimal() and len(key) < 10]
        keep_ids(request, list(own.filter(pk__in=ids).values_list("pk", flat=True)))
        return
    asked = kwargs.get("parent_page_id")
    if asked != root.pk and not (asked and own.filter(pk=asked).exists()):
        homes = list(top_level(own).values_list("pk", flat=True)[:2])
        kwargs["parent_page_id"] = homes[0] if len(homes) == 1 else root.pk
    request.__dict__["pipit_is_at_root"] = kwargs["parent_page_id"] == root.pk


@cache
def confine_choosers() -> None:
    """Call it in `wagtail_hooks.py`."""
    middleware.request_to_enforce()
    # First, since at the root it gives other pages than it was given.
    hooks.register("construct_page_chooser_queryset", confine_pages, order=-1000)
    middleware.view_guards.append(guard_pages)
