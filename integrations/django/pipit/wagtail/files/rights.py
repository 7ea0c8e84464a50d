"""Who sees which images and documents. Wagtail's own chooser is asked, with its collections and its hook."""

from __future__ import annotations

from typing import Any

from django.db.models import Q
from django.http import HttpRequest

from ...choosers.declaration import Rows
from ...choosers.rights import Rights
from ...choosers.viewer import Viewer
from ...middleware import per_request
from .. import stock
from ..snippets import SnippetRights


def stock_url(rights: Rights) -> str:
    widget: Any = stock.chooser_widget_for(rights.model)
    return str(widget.get_chooser_modal_url())


def policy_of(rights: Rights, request: HttpRequest) -> Any:
    return stock.view_at(stock_url(rights), request).get_permission_policy()


@per_request
def collections_for(request: HttpRequest, rights: Rights, action: str) -> list[Any]:
    return list(policy_of(rights, request).collections_user_has_permission_for(request.user, action))


class FileRights(SnippetRights):
    def host_chooser(self, viewer: Viewer) -> str:
        return super().host_chooser(viewer) or stock_url(self)

    def offered_rows(self, viewer: Viewer) -> Rows:
        """Wagtail lets a user pick what they have just uploaded, though they may not browse its collection."""
        request, offered = viewer.request, super().offered_rows(viewer)
        signed_in = getattr(request.user, "last_login", None)
        if not (viewer.grant and signed_in):
            return offered
        drop_boxes = set(collections_for(request, self, "add")) - set(collections_for(request, self, "choose"))
        if not drop_boxes:
            return offered
        just_added = Q(collection__in=drop_boxes, uploaded_by_user=request.user, created_at__gte=signed_in)
        return self.declared_rows(request).filter(Q(pk__in=offered.values("pk")) | just_added).order_by("-created_at")

    def nameable(self, viewer: Viewer) -> Rows:
        """Collections are what keeps one site's files from another's editors."""
        choosable = policy_of(self, viewer.request).instances_user_has_permission_for(viewer.request.user, "choose")
        return super().nameable(viewer).filter(pk__in=choosable.values("pk"))


class ImageRights(FileRights):
    def allows_bare(self, request: HttpRequest) -> bool:
        return bool(collections_for(request, self, "choose"))
