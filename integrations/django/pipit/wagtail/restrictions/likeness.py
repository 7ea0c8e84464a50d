"""Recognises a row by what it holds. One that was never published has no id, in its revision or in its form."""

from __future__ import annotations

import json
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, time
from decimal import Decimal
from hashlib import sha256
from typing import Any, TypeVar

from modelcluster.fields import ParentalKey
from modelcluster.models import get_all_child_m2m_relations

from .rules import child_relations, denied_names, denied_relations, guarded_relations

Key = TypeVar("Key", bound=Hashable)


@dataclass(frozen=True)
class Likeness:
    """Digests of the values that the user may change, and of those that they may not."""

    open: str
    closed: str


def text_of(field: Any, row: Any) -> str:
    """The same whether the row comes from a form, a revision or the database."""
    value = field.value_from_object(row)
    if isinstance(value, Decimal):
        return str(value.normalize())
    if isinstance(value, datetime):
        return str(int(value.timestamp()))
    if isinstance(value, time):
        return value.isoformat("seconds")
    return "" if value is None else str(field.value_to_string(row))


def digest(parts: Any) -> str:
    return sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()


def likeness_of(row: Any, user: Any) -> Likeness:
    model = type(row)
    denied = denied_names(model, user) | denied_relations(model, user)
    fields = [field for field in model._meta.fields if field.editable and not isinstance(field, ParentalKey)]
    values: dict[str, Any] = {field.name: text_of(field, row) for field in fields if not field.primary_key}
    for field in get_all_child_m2m_relations(model):
        values[field.name] = sorted(str(record.pk) for record in getattr(row, field.name).all())
    closed = {name: values.pop(name) for name in denied & set(values)}
    for name in [name for name, rows in child_relations(model).items() if rows is not model]:
        children = [likeness_of(child, user) for child in getattr(row, name).all()]
        if name in denied:
            closed[name] = sorted(child.open + child.closed for child in children)
            continue
        values[name] = sorted(child.open for child in children)
        if name in guarded_relations(model, user):
            blank = likeness_of(child_relations(model)[name](), user).closed
            closed[name] = sorted(child.closed for child in children if child.closed != blank)
    return Likeness(digest(values), digest(closed))


def holds_restricted(row: Any, user: Any) -> bool:
    """Whether it has anything restricted that a new row would not."""
    return likeness_of(row, user).closed != likeness_of(type(row)(), user).closed


def pair_up(
    wanted: Mapping[Key, Likeness],
    rows: Sequence[Any],
    user: Any,
    seen_from: Callable[[Key, Likeness], Likeness] = lambda key, likeness: likeness,
) -> dict[Key, int]:
    """
    Gives the index of each wanted row among `rows`, and no index twice. A row is found by all its values, else by its
    open ones, else by its closed ones. `seen_from` puts a row's likeness into the form that a wanted one has.
    """
    likenesses = [likeness_of(row, user) for row in rows]
    found: dict[Key, int] = {}

    def find_by(*parts: str) -> None:
        for key, likeness in wanted.items():
            free = [] if key in found else sorted(set(range(len(rows))) - set(found.values()))
            alike = [at for at in free if agree(seen_from(key, likenesses[at]), likeness, parts)]
            # Of several, any will do only if they are restricted alike.
            if len({likenesses[at].closed for at in alike}) == 1:
                found[key] = alike[0]

    find_by("open", "closed")
    find_by("open")
    by_open_values = dict(found)
    find_by("closed")
    # Beside a row that nothing explains, equal restricted values may be chance.
    is_unexplained = any(holds_restricted(row, user) for at, row in enumerate(rows) if at not in found.values())
    return by_open_values if is_unexplained else found


def agree(one: Likeness, other: Likeness, parts: Sequence[str]) -> bool:
    return all(getattr(one, part) == getattr(other, part) for part in parts)
