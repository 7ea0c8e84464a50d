"""What is sent of a chooser's rows."""

from __future__ import annotations

from collections.abc import Container, Sequence
from typing import Any

from django.contrib.admin.utils import quote
from django.db.models import Count, Model

from ..hosts import host
from .columns import plain
from .declaration import Declaration, Rows
from .paths import attribute_of, field_at, fields_along, has_text_key, is_to_many, value_at
from .viewer import Viewer

Row = dict[str, Any]


class Serializer:
    def __init__(self, declared: Declaration) -> None:
        self.declared = declared
        self.model = declared.model

    @property
    def shown_paths(self) -> list[str]:
        return [*self.declared.column_paths, *filter(None, [self.declared.image_field])]

    def with_related(self, rows: Rows) -> Rows:
        """So that a page costs the same few queries, however long it is."""
        paths = [*self.shown_paths, self.declared.site_field or ""]
        chains = [[attribute_of(one) for one in fields_along(self.model, path) if one.is_relation] for path in paths]
        return rows.prefetch_related(*("__".join(chain) for chain in chains if chain))

    def describe(self, records: Sequence[Any], visible: Rows, viewer: Viewer, foreign: Container[Model]) -> list[Row]:
        """A column does not show a related record that is `foreign`."""
        rows = [self.describe_one(record, foreign) for record in records]
        if self.declared.parent_field:
            parent = field_at(self.model, self.declared.parent_field, "parent_field")
            children = visible.filter(**{f"{parent.name}__in": records}).order_by().values_list(parent.attname)
            counts = dict(children.annotate(Count("pk")))
            for row, record in zip(rows, records, strict=True):
                row |= {parent.name: getattr(record, parent.attname), "child_count": counts.get(record.pk, 0)}
        if viewer.grant and has_text_key(self.model):
            # Both admins escape such a key in their URLs.
            rows = [{**row, "url_key": quote(row["id"])} for row in rows]
        return rows

    def describe_one(self, record: Any, foreign: Container[Model]) -> Row:
        declared = self.declared
        paths = [path for path in declared.column_paths if path != "title" or hasattr(record, path)]
        values = {path: plain(value_at(record, path, foreign)) for path in paths}
        row = {"title": str(record), **values, "id": record.pk}
        if declared.image_field:
            row["image"] = host().picture_url(value_at(record, declared.image_field, foreign))
        if declared.site_field and not is_to_many(self.model, declared.site_field):
            row["site"] = getattr(value_at(record, declared.site_field), "pk", None)
        return row
