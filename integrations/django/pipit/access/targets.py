"""A model's record as the target of a rule."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from django.db.models import Model

MAX_ANCESTORS = 100


def key_of(value: Any) -> Any:
    """As the context has it, which has been through JSON."""
    key = value.pk if isinstance(value, Model) else value
    return key if key is None or isinstance(key, int) else str(key)


def parent_of(record: Any) -> Model | None:
    if hasattr(record, "get_parent"):
        parent = None if record._state.adding else record.get_parent()
        return getattr(parent, "specific", parent)
    parent = getattr(record, "parent", None)
    return parent if isinstance(parent, Model) else None


def own_part(record: Model) -> dict[str, Any]:
    """A record says who may do what by its attributes `owner`, `members` and `grants`. The last two are dicts."""
    roles = {name: getattr(record, name, None) for name in ["members", "grants"]}
    return {
        "id": None if record._state.adding else key_of(record),
        "owner": key_of(getattr(record, "owner_id" if hasattr(record, "owner_id") else "owner", None)),
        **{
            name: {str(key): one for key, one in value.items()}
            for name, value in roles.items()
            if isinstance(value, Mapping)
        },
    }


def line_of(record: Model, parent: Model | None = None) -> list[Model]:
    """A record and its ancestors. `parent` is where a new one will stand."""
    line = [record]
    above = parent_of(record) or parent
    while above is not None and above not in line[record._state.adding :] and len(line) <= MAX_ANCESTORS:
        line.append(above)
        above = parent_of(above)
    return line
