"""The picks that a record had before this edit. Neither a block nor a row that was never published knows its own past."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable

from django.db.models import Model
from django.http import HttpRequest

from ..middleware import current_request, per_request
from .links import Link

#: Gives the stored values of the nearest field of a name, as seen from a pick.
Neighbours = Callable[[str], list[str] | None]


class StoredPicks:
    def __init__(self) -> None:
        self._by_key: dict[str, list[tuple[type[Model], Neighbours]]] = defaultdict(list)
        self._texts: set[str] = set()
        self._sources: list[Callable[[StoredPicks], None]] = []

    def add(self, model: type[Model], key: object, neighbours: Neighbours) -> None:
        self._by_key[str(key)].append((model, neighbours))

    def add_later(self, source: Callable[[StoredPicks], None]) -> None:
        """For a record that will not change in this request, and whose picks may never be asked about."""
        self._sources.append(source)

    def add_text(self, value: str) -> None:
        """A value of a chooser with kinds, which may be no record's."""
        self._texts.add(value)

    def has_text(self, value: str) -> bool:
        self._read_sources()
        return value in self._texts

    def _read_sources(self) -> None:
        while self._sources:
            self._sources.pop()(self)

    def _places(self, model: type[Model], key: object) -> list[Neighbours]:
        self._read_sources()
        picks = self._by_key.get(str(key), [])
        return [neighbours for other, neighbours in picks if issubclass(other, model) or issubclass(model, other)]

    def has(self, model: type[Model], key: object) -> bool:
        return bool(self._places(model, key))

    def has_pair(self, model: type[Model], key: object, link: Link) -> bool:
        """Whether the pick stood beside these very values of a linked field."""
        return any(set(beside(link.name) or []) == set(link.values) for beside in self._places(model, key))


@per_request
def picks_in(request: HttpRequest) -> StoredPicks:
    return StoredPicks()


def stored_picks() -> StoredPicks:
    request = current_request()
    return picks_in(request) if request else StoredPicks()
