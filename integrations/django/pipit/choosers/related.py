"""Finds the records of other sites among those that a record points to."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from django.db.models import Model

from .paths import fields_along, value_at
from .registry import find_chooser


def flattened(value: Any) -> Iterator[Model]:
    if isinstance(value, list):
        for one in value:
            yield from flattened(one)
    elif value is not None:
        yield value


def related_along(records: Sequence[Model], path: str) -> Iterator[Model]:
    """Every record that the path leads through, or to."""
    fields = fields_along(type(records[0]), path) if records else []
    for field in fields:
        if field.is_relation:
            records = list(flattened([value_at(record, field.name) for record in records]))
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
