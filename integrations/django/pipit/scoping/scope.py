"""How one model's records belong to sites."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.db.models import Model, Q
from django.http import HttpRequest

from ..choosers.declaration import Rows
from ..choosers.filters import narrowed
from ..choosers.paths import fields_along
from ..choosers.registry import find_chooser
from ..hosts import site_key_of
from ..sites import has_sites, user_sites
from ..ties import in_api, tie_of


@dataclass(frozen=True)
class Scope:
    model: type[Model]
    #: The path from a record to its site, or to its sites.
    path: str
    #: The tie is only guessed from a foreign key, so a record with no site is taken to be shared.
    is_guess: bool = False

    @classmethod
    def declared(cls, owner: object, model: type[Model], path: str) -> Scope:
        """For a mixin's `site_field`. It raises at a mistake, which must not lift the scope."""
        fields, name = fields_along(model, path or ""), type(owner).__name__
        if not fields or not all(field.is_relation for field in fields):
            raise ImproperlyConfigured(f'{name}.site_field is "{path}", which is no relation of {model.__name__}.')
        if not has_sites():
            raise ImproperlyConfigured(f"{name} needs the PIPIT_SITES setting, which gives a user's sites.")
        return cls(model, path)

    @property
    def first_field(self) -> Any:
        return fields_along(self.model, self.path)[0]

    @property
    def site_model(self) -> type[Model]:
        return fields_along(self.model, self.path)[-1].related_model  # type: ignore[no-any-return]

    @property
    def key(self) -> Any:
        """The model's own field for its site. Nothing if it has its site through another record."""
        return self.first_field if "__" not in self.path and self.first_field.concrete else None

    def on(self, rows: Rows, sites: Sequence[Model]) -> Rows:
        test = Q(**{f"{self.path}__in": [site.pk for site in sites]})
        return narrowed(rows, test | Q(**{self.path: None}) if self.is_guess else test, [self.path])

    def own(self, rows: Rows, request: HttpRequest) -> Rows:
        return self.on(rows, user_sites(request))

    def own_keys(self, keys: Sequence[Any], request: HttpRequest) -> list[Any]:
        """Those of these ids whose records are on the user's sites."""
        try:
            return list(self.own(self.model._base_manager.filter(pk__in=keys), request).values_list("pk", flat=True))
        except (OverflowError, ValidationError, ValueError):
            return []

    def is_elsewhere(self, record: Model, request: HttpRequest) -> bool:
        """Whether a record is stored with a site, and with none of the user's."""
        placed = self.model._base_manager.filter(pk=record.pk, **{f"{self.path}__isnull": False})
        return not self.own(placed, request).exists() and placed.exists()

    def parent(self) -> Scope:
        """That of the record through which a record has its site."""
        return Scope(self.first_field.related_model, self.path.partition("__")[2] or "pk")


def scope_in_admin(model: type[Model]) -> Scope | None:
    path = tie_of(model)
    return Scope(model, path) if path else None


def related_scope(model: type[Model], site_model: type[Model]) -> Scope | None:
    """For a model that a scoped record points to. Where nothing declares its site, a foreign key to one does."""
    if issubclass(model, site_model):
        return Scope(model, "pk")
    chooser = find_chooser(model)
    path = tie_of(model) or tie_of(model, in_api) or (chooser and chooser.declared.site_field)
    if path:
        return Scope(model, path)
    # A chooser with no site_field says that all sites share the records.
    key = None if chooser else site_key_of(model, site_model)
    return Scope(model, key.name, is_guess=True) if key else None
