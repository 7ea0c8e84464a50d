"""Which models a site-scoped listing has tied to a site, and by which path."""

from __future__ import annotations

from django.db.models import Model

#: Those of an admin's listing. Every chooser and form of that admin keeps to these too.
in_admin: dict[type[Model], str] = {}
#: Those of an API. They count only among the relations of other scoped records.
in_api: dict[type[Model], str] = {}


def tie_of(model: type[Model], ties: dict[type[Model], str] = in_admin) -> str | None:
    """A model has the tie of one that it extends."""
    return next((ties[base] for base in model.__mro__ if base in ties), None)
