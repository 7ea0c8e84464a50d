"""Filters, searches and orders a chooser's rows, by what it declares and nothing else."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from django.core.exceptions import BadRequest

from .declaration import Declaration, Rows
from .filters import condition, narrowed, searched, split_lookup
from .viewer import Viewer

MAX_SEARCH_WORDS = 20


class Finder:
    def __init__(self, declared: Declaration) -> None:
        self.declared = declared
        self.model = declared.model

    def filtered(self, visible: Rows, filters: Mapping[str, Sequence[str]]) -> Rows:
        rows = visible
        for key, texts in filters.items():
            if split_lookup(key)[0] not in self.declared.filter_fields:
                raise BadRequest(f'Cannot filter by "{key}": it is not in the chooser\'s filters.')
            rows = self.apply_filter(rows, key, texts, visible)
        return rows

    def apply_filter(self, rows: Rows, key: str, texts: Sequence[str], visible: Rows) -> Rows:
        return narrowed(rows, condition(self.model, key, texts), [split_lookup(key)[0]])

    def searched(self, rows: Rows, text: str, viewer: Viewer) -> Rows:
        if not text.strip():
            return rows
        if not self.declared.is_searchable:
            raise BadRequest("Cannot search: the chooser has no search_fields.")
        if len(text.split()) > MAX_SEARCH_WORDS:
            raise BadRequest(f"A search can have at most {MAX_SEARCH_WORDS} words.")
        return self.apply_search(rows, text, viewer)

    def apply_search(self, rows: Rows, text: str, viewer: Viewer) -> Rows:
        return searched(rows, text, self.declared.search_fields)

    def ordered(self, rows: Rows, keys: Sequence[str]) -> Rows:
        for key in keys:
            if key.removeprefix("-") not in self.declared.order_fields:
                raise BadRequest(f'Cannot order by "{key}": it is not a column that sorts.')
        asked = [{"id": "pk", "-id": "-pk"}.get(key, key) for key in keys]
        # The id comes last, so that equal rows cannot change places between pages.
        return rows.order_by(*(asked or rows.query.order_by or rows.model._meta.ordering or ()), "pk")
