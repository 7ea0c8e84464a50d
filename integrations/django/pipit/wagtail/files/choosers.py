"""Choosers for Wagtail's images and documents."""

from __future__ import annotations

from collections.abc import Container, Sequence
from typing import Any

from django.db.models import Count, Model
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from ...choosers.declaration import Rows
from ...choosers.rights import Rights
from ...choosers.serializer import Row
from ...choosers.tag import Attributes
from ...choosers.viewer import Viewer
from ...middleware import per_request
from ..snippets import SnippetChooser, SnippetDeclaration, SnippetSerializer, SnippetTag
from .rights import FileRights, ImageRights, collections_for
from .uploads import Uploader

#: The size that Wagtail's own image lists use, so that most renditions exist already.
THUMBNAIL = "max-165x165"
POPULAR_TAGS = 10


def thumbnail_url(image: Any) -> str:
    # A project may have documents without images.
    from wagtail.images.shortcuts import get_rendition_or_not_found

    return str(get_rendition_or_not_found(image, THUMBNAIL).url)


class FileDeclaration(SnippetDeclaration):
    can_be_edited = False
    usual_search_fields = ("title", "description", "tags__name")

    def usual_filters(self) -> list[str]:
        return [*super().usual_filters(), "collection", "tags__name"]


@per_request
def file_filters(request: HttpRequest, rights: Rights, viewer: Viewer) -> list[dict[str, Any]]:
    collections = [{"value": one.pk, "label": one.name} for one in collections_for(request, rights, "choose")]
    files = rights.model._base_manager.filter(pk__in=rights.visible(viewer).values("pk"), tags__isnull=False)
    popular = files.values_list("tags__name").annotate(uses=Count("pk")).order_by("-uses")[:POPULAR_TAGS]
    tags = [{"value": name, "label": name} for name, _uses in sorted(popular)]
    return [
        *([{"field": "collection", "label": _("Collection"), "options": collections}] if len(collections) > 1 else []),
        *([{"field": "tags__name", "label": _("Tag"), "options": tags}] if tags else []),
    ]


class FileTag(SnippetTag):
    def attributes(self, viewer: Viewer | None, targets: Sequence[type[Model]]) -> Attributes:
        attributes = super().attributes(viewer, targets)
        filters = [
            *(file_filters(viewer.request, self.rights, viewer) if viewer else []),
            *attributes.get("filters", []),
        ]
        return {**attributes, "upload": "file", "filters": filters or None}


class ImageSerializer(SnippetSerializer):
    def with_related(self, rows: Any) -> Rows:
        return super().with_related(rows.prefetch_related(None).prefetch_renditions(THUMBNAIL))

    def describe_one(self, record: Any, foreign: Container[Model]) -> Row:
        row = super().describe_one(record, foreign)
        return {**row, "image": thumbnail_url(record), "default_alt_text": record.default_alt_text}


class ImageTag(FileTag):
    def attributes(self, viewer: Viewer | None, targets: Sequence[type[Model]]) -> Attributes:
        return {**super().attributes(viewer, targets), "layout": "grid", "image_field": "image", "accept": "image/*"}


class ImageChooser(SnippetChooser):
    declaration_class = FileDeclaration
    rights_class = ImageRights
    serializer_class = ImageSerializer
    tag_class = ImageTag
    creator_class = Uploader


class DocumentDeclaration(FileDeclaration):
    def usual_columns(self) -> list[dict[str, Any]]:
        return [
            {"field": "title", "label": _("Title"), "sortable": True},
            {"field": "filename", "label": _("File"), "type": "link", "sortable": False, "href": "{url}"},
            {"field": "collection_name", "label": _("Collection"), "sortable": "collection__name"},
            {"field": "created_at", "label": _("Created"), "type": "datetime", "sortable": True},
        ]


class DocumentSerializer(SnippetSerializer):
    def with_related(self, rows: Rows) -> Rows:
        return super().with_related(rows.select_related("collection"))

    def describe_one(self, record: Any, foreign: Container[Model]) -> Row:
        about = {
            "filename": record.filename,
            "collection_name": record.collection.name,
            "created_at": record.created_at,
        }
        return {**about, "url": record.url, **super().describe_one(record, foreign)}


class DocumentChooser(SnippetChooser):
    declaration_class = DocumentDeclaration
    rights_class = FileRights
    serializer_class = DocumentSerializer
    tag_class = FileTag
    creator_class = Uploader
