"""Turns a request's text into conditions on declared fields."""

from __future__ import annotations

import operator
from collections.abc import Sequence
from datetime import datetime
from functools import reduce
from typing import Any, Protocol

from django.conf import settings
from django.core.exceptions import BadRequest, ValidationError
from django.db import models
from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from .paths import fields_along, is_to_many

LOOKUPS = ["in", "gt", "gte", "lt", "lte", "icontains", "isnull"]
#: "on" is what a linked checkbox holds.
TRUTH = {"true": True, "1": True, "on": True, "false": False, "0": False}
LARGEST_INTEGER = 2**63 - 1


class Reach(Protocol):
    """Gives the condition that the records along a path are ones that the user may know of."""

    def __call__(self, path: str, by_id: bool = False) -> Q: ...


def everywhere(path: str, by_id: bool = False) -> Q:
    return Q()


def split_lookup(key: str) -> tuple[str, str]:
    path, _separator, last = key.rpartition("__")
    return (path, last) if path and last in LOOKUPS else (key, "")


def truth_of(text: str) -> bool:
    if text.lower() not in TRUTH:
        raise ValidationError(_("It must be true or false."))
    return TRUTH[text.lower()]


def value_for(field: Any, text: str) -> Any:
    """It raises ValidationError for what the database could not be asked."""
    while field.is_relation:
        field = field.target_field
    if isinstance(field, models.BooleanField):
        return truth_of(text)
    value = field.to_python(text)
    if isinstance(value, int) and abs(value) > LARGEST_INTEGER:
        raise ValidationError(_("The number is too large."))
    if isinstance(value, datetime) and settings.USE_TZ != timezone.is_aware(value):
        return timezone.make_aware(value) if settings.USE_TZ else timezone.make_naive(value)
    return value


def condition(model: type[models.Model], key: str, texts: Sequence[str]) -> Q:
    """Several values of a plain filter mean "any of". `__in` takes them with commas."""
    path, lookup = split_lookup(key)
    field = model._meta.pk if path == "id" else fields_along(model, path)[-1]
    path = "pk" if path == "id" else path
    try:
        if lookup in ("", "in"):
            parts = [part for text in texts for part in (text.split(",") if lookup else [text])]
            return Q(**{f"{path}__in": [value_for(field, part) for part in parts]})
        if len(texts) > 1:
            raise ValidationError(_("It takes one value."))
        if lookup == "icontains" and field.is_relation:
            raise ValidationError(_("A relation has no text."))
        if lookup == "isnull":
            return Q(**{f"{path}__isnull": truth_of(texts[0])})
        return Q(**{f"{path}__{lookup}": texts[0] if lookup == "icontains" else value_for(field, texts[0])})
    except ValidationError as error:
        raise BadRequest(f'Cannot filter by "{key}": {" ".join(error.messages)}') from error


def narrowed(rows: QuerySet[Any], test: Q, paths: Sequence[str]) -> QuerySet[Any]:
    """A join to many rows would repeat a record, so it goes in a subquery."""
    if any(is_to_many(rows.model, path) for path in paths):
        return rows.filter(pk__in=rows.model._base_manager.filter(test).values("pk"))
    return rows.filter(test)


def searched(rows: QuerySet[Any], text: str, paths: Sequence[str], reach: Reach) -> QuerySet[Any]:
    """Every word must be part of one of the fields."""
    for word in text.split():
        tests = [Q(**{f"{path}__icontains": word}) & reach(path) for path in paths]
        rows = narrowed(rows, reduce(operator.or_, tests), paths)
    return rows
