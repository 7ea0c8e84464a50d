"""Choosers for pages: drafts too, each with its status, and only the site's own."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from django.apps import apps
from django.db.models import Model
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _
from wagtail.models import Site

from ...choosers.chooser import ModelChooser
from ...choosers.rights import Rights
from ...choosers.tag import Attributes
from ...choosers.viewer import Viewer
from ...middleware import per_request
from ..snippets import SnippetDeclaration, SnippetTag
from .rights import PageRights
from .rows import PageFinder, PageSerializer, PageTreeFinder, PageTreeSerializer, top_level


class PageDeclaration(SnippetDeclaration):
    can_be_edited = False
    usual_search_fields = ("draft_title", "title")

    def usual_filters(self) -> list[str]:
        return [*super().usual_filters(), "slug"]

    def usual_columns(self) -> list[dict[str, Any]]:
        return [
            {"field": "title", "label": _("Title"), "sortable": "draft_title"},
            {"field": "updated", "label": _("Updated"), "type": "datetime", "sortable": "latest_revision_created_at"},
            {"field": "type", "label": _("Type"), "sortable": False},
        ]

    @property
    def site_model(self) -> type[Model] | None:
        return Site  # type: ignore[no-any-return]


class PageTreeDeclaration(PageDeclaration):
    own_filters = ("parent", "descendant_of")

    def serves(self, model: type[Model]) -> bool:
        return issubclass(model, self.model)


@per_request
def only_home(request: HttpRequest, rights: Rights, viewer: Viewer) -> Any:
    """The page that all on offer lie under, if there is one."""
    homes = list(top_level(rights.visible(viewer)).values_list("pk", flat=True)[:2])
    return homes[0] if len(homes) == 1 else None


class PageTreeTag(SnippetTag):
    def attributes(self, viewer: Viewer | None, targets: Sequence[type[Model]]) -> Attributes:
        types = [model._meta.label_lower for model in apps.get_models() if issubclass(model, tuple(targets))]
        return {
            **super().attributes(viewer, targets),
            "tree": "parent",
            "root": viewer and only_home(viewer.request, self.rights, viewer),
            "pickable": None if self.model in targets else {"model": types},
        }

    def source_options(self) -> dict[str, Any]:
        return {**super().source_options(), "tree": {"descendants": "descendant_of", "path": "ancestors"}}


class PageChooser(ModelChooser):
    """A flat list of one type of page, which may have that type's own columns and filters."""

    declaration_class = PageDeclaration
    rights_class = PageRights
    finder_class = PageFinder
    serializer_class = PageSerializer
    tag_class = SnippetTag


class PageTreeChooser(PageChooser):
    """All of a site's pages. For a relation to some types of page, the others are shown but cannot be picked."""

    declaration_class = PageTreeDeclaration
    finder_class = PageTreeFinder
    serializer_class = PageTreeSerializer
    tag_class = PageTreeTag
