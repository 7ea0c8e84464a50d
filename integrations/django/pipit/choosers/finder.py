"""Filters, searches and orders a chooser's rows, by what it declares and nothing else."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from copy import copy
from typing import Any, Self

from django.core.exceptions import BadRequest
from django.db.models import Case, F, OrderBy, Q, When

from .declaration import Declaration, Rows
from .filters import Reach, condition, everywhere, narrowed, searched, split_lookup
from .paths import fields_along
from .viewer import Viewer

MAX_SEARCH_WORDS = 20
MAX_ORDER_DEPTH = 4


class Finder:
    def __init__(self, declared: Declaration) -> None:
        self.declared = declared
        self.model = declared.model
        self.reach: Reach = everywhere

    def within(self, reach: Reach) -> Self:
        """For one request. A related record that is out of reach counts as absent."""
        finder = copy(self)
        finder.reach = reach
        return finder

    def filtered(self, visible: Rows, filters: Mapping[str, Sequence[str]]) -> Rows:
        rows = visible
        for key, texts in filters.items():
            if split_lookup(key)[0] not in self.declared.filter_fields:
                raise BadRequest(f'Cannot filter by "{key}": it is not in the chooser\'s filters.')
            rows = self.apply_filter(rows, key, texts, visible)
        return rows

    def apply_filter(self, rows: Rows, key: str, texts: Sequence[str], visible: Rows) -> Rows:
        path, lookup = split_lookup(key)
        test, known = condition(self.model, key, texts), self.reach(path, by_id=lookup in ("", "in"))
        if known and test == Q(**{f"{path}__isnull": True}):
            return rows.exclude(pk__in=self.model._base_manager.filter(known, **{key: False}).values("pk"))
        return narrowed(rows, test & known, [path])

    def searched(self, rows: Rows, text: str, viewer: Viewer) -> Rows:
        if not text.strip():
            return rows
        if not self.declared.is_searchable:
            raise BadRequest("Cannot search: the chooser has no search_fields.")
        if len(text.split()) > MAX_SEARCH_WORDS:
            raise BadRequest(f"A search can have at most {MAX_SEARCH_WORDS} words.")
        return self.apply_search(rows, text, viewer)

    def apply_search(self, rows: Rows, text: str, viewer: Viewer) -> Rows:
        return searched(rows, text, self.declared.search_fields, self.reach)

    def ordered(self, rows: Rows, keys: Sequence[str]) -> Rows:
        for key in keys:
            if key.removeprefix("-") not in self.declared.order_fields:
                raise BadRequest(f'Cannot order by "{key}": it is not a column that sorts.')
        asked = [term for key in keys for term in self.terms_for({"id": "pk", "-id": "-pk"}.get(key, key))]
        # The id comes last, so that equal rows cannot change places between pages.
        return rows.order_by(*(asked or rows.query.order_by or rows.model._meta.ordering or ()), "pk")

    def terms_for(self, key: str, depth: int = 0) -> list[Any]:
        """A relation sorts as its model does, which may be through further relations."""
        path, is_descending = key.removeprefix("-"), key.startswith("-")
        fields = fields_along(self.model, path)
        related = fields[-1].related_model if fields and depth < MAX_ORDER_DEPTH else None
        inner = [one for one in (related._meta.ordering if related else ()) if isinstance(one, str) and one != "?"]
        if inner:
            keys = [f"{'-' * (is_descending != one.startswith('-'))}{path}__{one.removeprefix('-')}" for one in inner]
            return [term for one in keys for term in self.terms_for(one, depth + 1)]
        known = self.reach(path)
        return [OrderBy(Case(When(known, then=F(path))), descending=is_descending) if known else key]

    def is_under(self, record: Any, root_id: str) -> bool:
        """Whether a record is that root, or lies below it."""
        parent_field, seen = self.declared.parent_field, set()
        while record is not None and record.pk not in seen and str(record.pk) != root_id:
            seen.add(record.pk)
            record = parent_field and getattr(record, parent_field)
        return record is not None and str(record.pk) == root_id
