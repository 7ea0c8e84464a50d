"""Finds the records of other sites among those that a record points to."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from django.db.models import Model

from .declaration import Rows
from .paths import fields_along, value_at
from .registry import find_chooser


def related_by(record: Model, relation: Any) -> list[Model]:
    value = value_at(record, relation.name)
    if isinstance(value, list):
        return value
    return [] if value is None else [value]


def related_along(records: Sequence[Model], path: str) -> Iterator[Model]:
    """Every record that the path leads through, or to."""
    fields = fields_along(type(records[0]), path) if records else []
    for field in fields:
        if field.is_relation:
            records = [one for record in records for one in related_by(record, field)]
            yield from records


def own_rows(rows: Rows, sites: Sequence[Model]) -> Rows:
    """Without the records that their chooser ties to other sites."""
    chooser = find_chooser(rows.model)
    return chooser.rights.on_sites(rows, sites) if chooser and chooser.declared.site_model else rows


class ForeignRecords:
    """Holds the records whose chooser ties them to sites, and to none of these."""

    def __init__(self, sites: Sequence[Model], expected: Iterable[Model] = ()) -> None:
        """The `expected` records cost a query for each such model. Any other, as from a method, costs its own."""
        self.sites = sites
        self.is_foreign: dict[Model, bool] = {}
        by_model: dict[type[Model], set[Model]] = defaultdict(set)
        for record in expected:
            by_model[type(record)].add(record)
        for model, records in by_model.items():
            self.check(model, records)

    def check(self, model: type[Model], records: set[Model]) -> None:
        chooser = find_chooser(model)
        if not chooser or not chooser.declared.site_model:
            self.is_foreign |= dict.fromkeys(records, False)
            return
        rows = chooser.model._base_manager.filter(pk__in=[record.pk for record in records])
        own = set(chooser.rights.on_sites(rows, self.sites).values_list("pk", flat=True))
        self.is_foreign |= {record: record.pk not in own for record in records}

    def __contains__(self, record: object) -> bool:
        if not isinstance(record, Model) or record.pk is None:
            return False
        if record not in self.is_foreign:
            self.check(type(record), {record})
        return self.is_foreign[record]
