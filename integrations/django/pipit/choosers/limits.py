"""The element's `pickable` and `root`, checked as the element checks them."""

from __future__ import annotations

import json
import operator
from collections.abc import Callable, Mapping
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.db.models import Model
from django.http import HttpRequest

from ..context import page_context
from .chooser import ModelChooser
from .columns import plain
from .filters import split_lookup
from .paths import fields_along, value_at
from .serializer import Row

BOUNDS: dict[str, Callable[[Any, Any], bool]] = {
    "gt": operator.gt,
    "gte": operator.ge,
    "lt": operator.lt,
    "lte": operator.le,
}


def as_text(value: Any) -> str:
    """As a script spells it. A record stands for its id."""
    value = value.get("id") if isinstance(value, Mapping) else value
    return str(value).lower() if isinstance(value, bool) else "null" if value is None else str(value)


def compares(held: Any, lookup: str, wanted: Any) -> bool:
    if lookup == "isnull":
        return as_text(held is None) == as_text(wanted)
    if lookup == "icontains":
        return as_text(wanted).casefold() in as_text(held or "").casefold()
    if lookup not in BOUNDS:
        return as_text(held) == as_text(wanted)
    try:
        return held is not None and BOUNDS[lookup](float(held), float(wanted))
    except (TypeError, ValueError):
        # A bare date takes in the whole of its day.
        return BOUNDS[lookup](as_text(held)[: len(as_text(wanted))], as_text(wanted))


def as_criteria(given: Any) -> Mapping[str, Any]:
    """An attribute may have been written as JSON already."""
    return json.loads(given) if isinstance(given, str) else given  # type: ignore[no-any-return]


def is_pickable(chooser: ModelChooser, record: Model, row: Row, pickable: Mapping[str, Any]) -> bool:
    """`row` is the record as the endpoint sends it, which has keys that are no fields."""
    for key, wanted in pickable.items():
        path, lookup = split_lookup(key.replace(".", "__"))
        first, _, rest = path.partition("__")
        if path in row or (rest and isinstance(row.get(first), Mapping) and rest in row[first]):
            held = row[path] if path in row else row[first][rest]
        elif fields_along(chooser.model, path) or hasattr(record, path):
            held = plain(value_at(record, path))
        else:
            raise ImproperlyConfigured(f'"{key}" in pickable is no field of {chooser.model.__name__}.')
        if not any(compares(one, lookup, value) for one in as_list(held) for value in as_list(wanted)):
            return False
    return True


def as_list(value: Any) -> list[Any]:
    return list(value) if isinstance(value, (list, tuple)) else [value]


def root_id_of(root: Any, request: HttpRequest | None) -> str | None:
    """`site.root_page` names a key of the current site in the context. Nothing if that is not there."""
    if not str(root).startswith("site."):
        return as_text(root.pk if isinstance(root, Model) else root)
    context = page_context(request) if request else {}
    found: Any = next((site for site in context.get("sites", ()) if str(site["id"]) == str(context.get("site"))), None)
    for step in str(root).split(".")[1:]:
        found = found.get(step) if isinstance(found, Mapping) else None
    return None if found is None else as_text(found)
