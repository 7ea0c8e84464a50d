"""Which pages a user sees: what Wagtail's hook leaves, of their own sites and of their trees that have no site yet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from django.apps import apps
from django.conf import settings
from django.db.models import Model
from django.http import HttpRequest
from wagtail import hooks

from ...choosers.declaration import Rows
from ...choosers.rights import Rights
from ...choosers.viewer import Viewer
from ...hosts import has_permission
from ...sites import user_sites
from .. import stock
from ..sites import all_sites, loose_pages, loose_trees_of, pages_of, site_id_at


def of_types(pages: Any, viewer: Viewer) -> Rows:
    """Those that the field takes."""
    labels = viewer.grant.types.split(",") if viewer.grant and viewer.grant.types else []
    return pages.type(*map(apps.get_model, labels)) if labels else pages  # type: ignore[no-any-return]


class PageRights(Rights):
    def allows_bare(self, request: HttpRequest) -> bool:
        return has_permission(request, "wagtailadmin.access_admin") and bool(user_sites(request))

    def own_sites(self, viewer: Viewer) -> list[Model]:
        """Wagtail lets an editor of settings or snippets link to pages, with no permission on any."""
        request, grant = viewer.request, viewer.grant
        own = user_sites(request)
        if not grant or hasattr(settings, "PIPIT_SITES"):
            return own
        has_none = not (own or grant.site or loose_trees_of(request))
        return [site for site in all_sites(request) if has_none or site in own or str(site.pk) == grant.site]

    def offered_rows(self, viewer: Viewer) -> Rows:
        pages = self.declared_rows(viewer.request).filter(depth__gt=1)
        grant = viewer.grant
        request = stock.as_asked(viewer.request, page_type=(grant and grant.types) or self.model._meta.label_lower)
        for hook in hooks.get_hooks("construct_page_chooser_queryset"):
            pages = hook(pages, request)
        return pages

    def on_sites(self, rows: Rows, sites: Sequence[Model]) -> Rows:
        return rows.filter(pages_of([site.pk for site in sites]))

    def on_no_site(self, rows: Rows) -> Rows:
        return rows.exclude(pages_of([site.pk for site in all_sites()]))

    def linkable(self, rows: Rows, viewer: Viewer) -> Rows:
        on_sites = pages_of([site.pk for site in self.own_sites(viewer)])
        return rows.filter(on_sites | loose_pages(loose_trees_of(viewer.request)))

    def confined(self, rows: Rows, viewer: Viewer) -> Rows:
        if not viewer.grant or viewer.site_ids or not self.allows(viewer):
            return super().confined(rows, viewer)
        return self.linkable(rows, viewer)

    def pickable(self, viewer: Viewer) -> Rows:
        return of_types(self.visible(viewer), viewer)

    def site_of(self, record: Any) -> Model | None:
        site_id = site_id_at(record.path)
        return next((site for site in all_sites() if site.pk == site_id), None)
