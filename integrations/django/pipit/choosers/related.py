"""Finds the records of other sites among those that a record points to."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from django.db.models import Model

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


def foreign_among(records: Iterable[Model], sites: Sequence[Model]) -> set[Model]:
    """Those whose chooser ties them to sites, and to none of these. It costs a query for each such model."""
    by_model: dict[type[Model], set[Model]] = defaultdict(set)
    for record in records:
        by_model[type(record)].add(record)
    foreign: set[Model] = set()
    for model, some in by_model.items():
        chooser = find_chooser(model)
        if chooser and chooser.site_model:
            rows = chooser.model._base_manager.filter(pk__in=[record.pk for record in some])
            own = set(chooser.on_sites(rows, sites).values_list("pk", flat=True))
            foreign |= {record for record in some if record.pk not in own}
    return foreign
