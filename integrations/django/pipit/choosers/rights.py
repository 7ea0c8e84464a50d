"""Who sees which of a chooser's rows."""

from __future__ import annotations

from collections.abc import Sequence

from django.db.models import Model, Q
from django.http import HttpRequest

from ..hosts import has_permission, may
from ..middleware import per_request
from ..sites import user_sites
from .declaration import Declaration, Rows
from .filters import narrowed
from .paths import is_to_many, value_at
from .viewer import Viewer


class Rights:
    def __init__(self, declared: Declaration) -> None:
        self.declared = declared
        self.model = declared.model

    def allows(self, viewer: Viewer) -> bool:
        request, permission = viewer.request, self.declared.permission
        if not request.user.is_authenticated or not request.user.is_active:
            return False
        if callable(permission):
            return permission(request)
        if permission:
            return has_permission(request, permission)
        return viewer.grant is not None or self.allows_bare(request)

    def allows_bare(self, request: HttpRequest) -> bool:
        """Whether the user may read the endpoint with no field to vouch for them."""
        return may(request, "view", self.model) or may(request, "change", self.model)

    def own_sites(self, viewer: Viewer) -> list[Model]:
        """The sites that may be asked for."""
        return user_sites(viewer.request)

    def sites(self, viewer: Viewer) -> list[Model]:
        """Those of them that have been."""
        return [site for site in self.own_sites(viewer) if not viewer.site_ids or str(site.pk) in viewer.site_ids]

    def declared_rows(self, request: HttpRequest) -> Rows:
        queryset = self.declared.queryset
        return queryset(request).all() if queryset else self.model._default_manager.all()

    def offered_rows(self, viewer: Viewer) -> Rows:
        """Of every site."""
        return self.declared_rows(viewer.request)

    def on_sites(self, rows: Rows, sites: Sequence[Model]) -> Rows:
        path = str(self.declared.site_field)
        return narrowed(rows, Q(**{f"{path}__in": [site.pk for site in sites]}), [path])

    def on_no_site(self, rows: Rows) -> Rows:
        return rows.filter(**{f"{self.declared.site_field}__isnull": True})

    def linkable(self, rows: Rows, viewer: Viewer) -> Rows:
        """Those that any field of the user's could hold."""
        return self.on_sites(rows, self.own_sites(viewer))

    def confined(self, rows: Rows, viewer: Viewer) -> Rows:
        if not self.allows(viewer):
            return rows.none()
        return self.on_sites(rows, self.sites(viewer)) if self.declared.site_model else rows

    def visible(self, viewer: Viewer) -> Rows:
        """What is listed."""
        return visible_rows(viewer.request, self, viewer).all()

    def pickable(self, viewer: Viewer) -> Rows:
        return self.visible(viewer)

    def nameable(self, viewer: Viewer) -> Rows:
        """What a field may call by its title if it is stored already, though it does not offer it."""
        return self.confined(self.declared_rows(viewer.request), Viewer(viewer.request, (), viewer.grant))

    def site_of(self, record: Model) -> Model | None:
        """Nothing unless a record has just one."""
        path = self.declared.site_field
        return value_at(record, path) if path and not is_to_many(self.model, path) else None


@per_request
def visible_rows(request: HttpRequest, rights: Rights, viewer: Viewer) -> Rows:
    """A page may have hundreds of fields that ask the same."""
    if not rights.allows(viewer):
        return rights.model._default_manager.none()
    return rights.confined(rights.offered_rows(viewer), viewer)
