"""Finds and describes pages."""

from __future__ import annotations

import operator
from collections.abc import Container, Sequence
from functools import reduce
from typing import Any

from django.core.exceptions import BadRequest
from django.db.models import Count, Model, Q
from django.db.models.functions import Length, Substr
from django.utils.text import capfirst
from wagtail.models import get_page_models

from ...choosers.declaration import Rows
from ...choosers.filters import condition
from ...choosers.serializer import Row
from ...choosers.viewer import Viewer
from ..sites import all_roots, page_model
from ..snippets import SnippetFinder, SnippetSerializer
from .rights import of_types


def with_parent_path(pages: Rows) -> Rows:
    return pages.annotate(parent_path=Substr("path", 1, Length("path") - pages.model.steplen))


def top_level(visible: Rows) -> Rows:
    """The home pages, and the tops of trees with no site, that lie under no other page on show."""
    homes = visible.filter(Q(pk__in=[root.page_id for root in all_roots()]) | Q(depth=2))
    return with_parent_path(homes).exclude(parent_path__in=visible.values("path"))


def child_counts(pages: Sequence[Any], visible: Rows) -> dict[str, int]:
    """By path. A page's own `numchild` would count another site's home page, and what a hook leaves out."""
    levels = [Q(path__startswith=page.path, depth=page.depth + 1) for page in pages]
    children = with_parent_path(visible.filter(reduce(operator.or_, levels, Q(pk__in=[]))))
    return dict(children.order_by().values_list("parent_path").annotate(Count("pk", distinct=True)))


def paths_above(page: Any) -> list[str]:
    return [page.path[:end] for end in range(page.steplen, len(page.path), page.steplen)]


def own_titles(pages: Sequence[Any]) -> dict[Any, str]:
    """Of the types that word their titles themselves. It is a query for each such type, however many pages."""
    usual = page_model().get_admin_display_title
    models = [model for model in get_page_models() if model.get_admin_display_title is not usual]
    keys = [page.pk for page in pages]
    found = (page for model in models for page in model.objects.exact_type(model).filter(pk__in=keys))
    return {page.pk: page.get_admin_display_title() for page in found}


class PageFinder(SnippetFinder):
    def apply_search(self, rows: Rows, text: str, viewer: Viewer) -> Rows:
        return super().apply_search(of_types(rows, viewer), text, viewer)


class PageTreeFinder(PageFinder):
    def is_under(self, record: Any, root_id: str) -> bool:
        return root_id in map(str, record.get_ancestors(inclusive=True).values_list("pk", flat=True))

    def apply_filter(self, rows: Any, key: str, texts: Sequence[str], visible: Rows) -> Rows:
        own_filters = tuple(self.declared.own_filters)
        if key == "parent__isnull" and list(texts) == ["true"]:
            return rows.filter(pk__in=top_level(visible).values("pk"))  # type: ignore[no-any-return]
        if not key.startswith(own_filters):
            return super().apply_filter(rows, key, texts, visible)
        if key not in own_filters or len(texts) > 1:
            raise BadRequest(f'Cannot filter by "{key}": it takes the id of one page.')
        above = visible.filter(condition(self.model, "id", texts)).first()
        if not above:
            return visible.none()
        return rows.child_of(above) if key == "parent" else rows.descendant_of(above)  # type: ignore[no-any-return]


class PageSerializer(SnippetSerializer):
    def with_related(self, rows: Any) -> Rows:
        return super().with_related(rows.defer_streamfields())

    def describe(self, records: Sequence[Any], visible: Rows, viewer: Viewer, foreign: Container[Model]) -> list[Row]:
        titles = own_titles(records)
        rows = super().describe(records, visible, viewer, foreign)
        return [{**row, "title": titles.get(row["id"], row["title"])} for row in rows]

    def describe_one(self, record: Any, foreign: Container[Model]) -> Row:
        page_type = record.specific_class or type(record)
        return {
            "type": capfirst(page_type._meta.verbose_name),
            "updated": record.latest_revision_created_at,
            **super().describe_one(record, foreign),
            "title": record.draft_title or record.title,
            "model": page_type._meta.label_lower,
        }


class PageTreeSerializer(PageSerializer):
    def describe(self, records: Sequence[Any], visible: Rows, viewer: Viewer, foreign: Container[Model]) -> list[Row]:
        shown = visible.filter(path__in={path for page in records for path in paths_above(page)})
        above = {
            path: {"id": pk, "title": draft_title or title}
            for path, pk, draft_title, title in shown.values_list("path", "pk", "draft_title", "title")
        }
        counts = child_counts(records, visible)
        return [
            {
                **row,
                "parent": above.get(page.path[: -page.steplen], {}).get("id"),
                "ancestors": [above[path] for path in paths_above(page) if path in above],
                "child_count": counts.get(page.path, 0),
            }
            for row, page in zip(super().describe(records, visible, viewer, foreign), records, strict=True)
        ]
