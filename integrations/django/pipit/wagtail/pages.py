"""Choosers for pages: drafts too, each with its status, and only the site's own."""

from __future__ import annotations

import operator
from collections.abc import Container, Sequence
from functools import cached_property, reduce
from typing import Any

from django.apps import apps
from django.core.exceptions import BadRequest
from django.db.models import Count, Model, Q
from django.db.models.functions import Length, Substr
from django.http import HttpRequest
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _
from wagtail import hooks
from wagtail.models import Site

from ..choosers.chooser import Rows
from ..choosers.filters import condition
from ..hosts import has_permission
from ..sites import user_sites
from .sites import all_roots, pages_of
from .snippets import SnippetChooser


def with_parent_path(pages: Rows) -> Rows:
    return pages.annotate(parent_path=Substr("path", 1, Length("path") - pages.model.steplen))


def child_counts(pages: Sequence[Any], visible: Rows) -> dict[str, int]:
    """By path. A page's own `numchild` would count another site's home page, and what a hook leaves out."""
    levels = [Q(path__startswith=page.path, depth=page.depth + 1) for page in pages if page.numchild]
    children = with_parent_path(visible.filter(reduce(operator.or_, levels, Q(pk__in=[]))))
    return dict(children.order_by().values_list("parent_path").annotate(Count("pk", distinct=True)))


class PageChooser(SnippetChooser):
    """A flat list of one type of page, which may have that type's own columns and filters."""

    def __init__(self, model: type[Model], **options: Any) -> None:
        super().__init__(model, **{"search_fields": ["draft_title", "title"], **options})
        self.filters.append("slug")

    @cached_property
    def columns(self) -> list[dict[str, Any]]:
        if self.given_columns:
            return super().columns
        return [
            {"field": "title", "label": _("Title"), "sortable": "draft_title"},
            {"field": "type", "label": _("Type"), "sortable": False},
        ]

    @property
    def site_model(self) -> type[Model] | None:
        return Site  # type: ignore[no-any-return]

    def allows_by_default(self, request: HttpRequest) -> bool:
        return has_permission(request, "wagtailadmin.access_admin") and bool(user_sites(request))

    def all_rows(self, request: HttpRequest) -> Rows:
        pages = super().all_rows(request)
        for hook in hooks.get_hooks("construct_page_chooser_queryset"):
            pages = hook(pages, request)
        return pages

    def on_sites(self, rows: Rows, sites: Sequence[Model]) -> Rows:
        return rows.filter(pages_of([site.pk for site in sites]))

    def with_related(self, rows: Any) -> Rows:
        return super().with_related(rows.defer_streamfields().annotate_approved_schedule())

    def describe_one(self, record: Any, foreign: Container[Model]) -> dict[str, Any]:
        page_type = record.specific_class or type(record)
        return {
            "type": capfirst(page_type._meta.verbose_name),
            **super().describe_one(record, foreign),
            "title": record.get_admin_display_title(),
            "model": page_type._meta.label_lower,
        }


class PageTreeChooser(PageChooser):
    """All of a site's pages. For a relation to one type of page, the others are shown but cannot be picked."""

    own_filters = ("parent", "descendant_of")

    def serves(self, model: type[Model]) -> bool:
        return issubclass(model, self.model)

    def apply_filter(self, rows: Any, key: str, texts: Sequence[str], visible: Rows) -> Rows:
        if key == "parent__isnull" and list(texts) == ["true"]:
            # The top level is made of the home pages that lie under no other page on show.
            homes = visible.filter(pk__in=[root.page_id for root in all_roots()])
            top = with_parent_path(homes).exclude(parent_path__in=visible.values("path"))
            return rows.filter(pk__in=top.values("pk"))  # type: ignore[no-any-return]
        if not key.startswith(self.own_filters):
            return super().apply_filter(rows, key, texts, visible)
        if key not in self.own_filters or len(texts) > 1:
            raise BadRequest(f'Cannot filter by "{key}": it takes the id of one page.')
        above = visible.filter(condition(self.model, "id", texts)).first()
        if not above:
            return visible.none()
        return rows.child_of(above) if key == "parent" else rows.descendant_of(above)  # type: ignore[no-any-return]

    def describe(self, records: Sequence[Any], visible: Rows, sites: Sequence[Model]) -> list[dict[str, Any]]:
        parent_paths = [page.path[: -page.steplen] for page in records]
        parents = dict(visible.filter(path__in=parent_paths).values_list("path", "pk"))
        counts = child_counts(records, visible)
        return [
            {**row, "parent": parents.get(path), "child_count": counts.get(page.path, 0)}
            for row, page, path in zip(super().describe(records, visible, sites), records, parent_paths, strict=True)
        ]

    def attributes(self, request: HttpRequest | None, target: type[Model], site_id: Any) -> dict[str, Any]:
        site_ids = [site_id] if site_id is not None or not request else [site.pk for site in user_sites(request)]
        homes = {root.page_id for root in all_roots() if root.site_id in site_ids}
        types = [model._meta.label_lower for model in apps.get_models() if issubclass(model, target)]
        return {
            **super().attributes(request, target, site_id),
            "tree": "parent",
            "root": homes.pop() if len(homes) == 1 else None,
            "pickable": None if target is self.model else {"model": types},
            **self.given_attributes,
        }

    @property
    def source_options(self) -> dict[str, Any]:
        return {**super().source_options, "tree": {"descendants": "descendant_of"}}
