"""Finds the records of other sites among those that a record points to."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from django.db.models import Model, Q

from ..ties import tie_of
from .chooser import ModelChooser
from .declaration import Declaration, Rows
from .filters import Reach
from .paths import fields_along, value_at
from .registry import find_chooser
from .rights import Rights
from .viewer import Viewer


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


def site_rights(model: type[Model]) -> Rights | None:
    """Nothing if all sites share the model's records."""
    chooser = find_chooser(model)
    if chooser and chooser.declared.site_model:
        return chooser.rights
    return Rights(Declaration(model)) if tie_of(model) else None


def own_rows(rows: Rows, sites: Sequence[Model]) -> Rows:
    """Without the records that their chooser, or their listing, ties to other sites."""
    rights = site_rights(rows.model)
    return rights.on_sites(rows, sites) if rights else rows


def reach_of(chooser: ModelChooser, viewer: Viewer) -> Reach:
    """A search, a filter or an order does not go by a related record that is another site's."""
    declared = chooser.declared

    def reach(path: str, by_id: bool = False) -> Q:
        test, steps = Q(), path.split("__")
        # Every row shows these ids anyway.
        fields = [] if path in (declared.parent_field, declared.site_field) else fields_along(chooser.model, path)
        for depth, field in enumerate(fields, 1):
            rights = field.related_model and site_rights(field.related_model)
            if rights:
                rows = field.related_model._base_manager.all()
                # A linked field may hold a record of any of the user's sites.
                is_link = by_id and depth == len(fields)
                own = rights.linkable(rows, viewer) if is_link else rights.on_sites(rows, chooser.rights.sites(viewer))
                key = "__".join([*steps[:depth], "pk__in"])
                test &= Q(**{key: own.values("pk")}) | Q(**{key: rights.on_no_site(rows).values("pk")})
        return test

    return reach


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
        rights = site_rights(model)
        if not rights:
            self.is_foreign |= dict.fromkeys(records, False)
            return
        rows = rights.model._base_manager.filter(pk__in=[record.pk for record in records])
        own = set(rights.on_sites(rows, self.sites).values_list("pk", flat=True))
        self.is_foreign |= {record: record.pk not in own for record in records}

    def __contains__(self, record: object) -> bool:
        if not isinstance(record, Model) or record.pk is None:
            return False
        if record not in self.is_foreign:
            self.check(type(record), {record})
        return self.is_foreign[record]
