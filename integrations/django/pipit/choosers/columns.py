"""A declared column: as the modal is told of it, and as a row has it."""

from __future__ import annotations

from datetime import date, time, timedelta
from decimal import Decimal
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.db import models
from django.db.models.fields.files import FieldFile
from django.utils.text import capfirst

from .paths import attribute_of, fields_along, is_to_many

#: The first that fits counts, so a subclass comes before its base.
COLUMN_TYPES: list[tuple[Any, str]] = [
    (models.AutoField, "text"),
    (models.BooleanField, "boolean"),
    (models.DateTimeField, "datetime"),
    (models.DateField, "date"),
    ((models.IntegerField, models.DecimalField, models.FloatField), "number"),
    (models.ImageField, "image"),
]


def describe_column(model: type[models.Model], given: str | dict[str, Any]) -> dict[str, Any]:
    """`given` is a path, or a column of <pipit-chooser> with one for its `field`."""
    column = {"field": given} if isinstance(given, str) else given
    path = column.get("field", "")
    fields = fields_along(model, path)
    if not fields:
        for relation in model._meta.related_objects:
            if path == attribute_of(relation):
                raise ImproperlyConfigured(f'The chooser\'s columns name "{path}". Write "{relation.name}".')
        if path != "title" and not hasattr(model, path):
            raise ImproperlyConfigured(f'The chooser\'s columns name "{path}", which {model.__name__} does not have.')
        return {"sortable": False, **column}
    field = fields[-1]
    described = {
        "label": capfirst(getattr(fields[0], "verbose_name", path.replace("_", " "))),
        "type": next((name for kind, name in COLUMN_TYPES if isinstance(field, kind)), "text"),
        "sortable": not is_to_many(model, path),
    }
    if getattr(field, "choices", None):
        described |= {"type": "badge", "options": {str(key): label for key, label in field.flatchoices}}
    return {**described, **column}


def plain(value: Any) -> Any:
    """A value as the JSON encoder takes it. Of a related record only the id and the title are sent."""
    if isinstance(value, models.Model):
        return {"id": value.pk, "title": str(value)}
    if isinstance(value, FieldFile):
        return value.url if value else None
    if isinstance(value, (list, tuple)):
        return [plain(one) for one in value]
    if value is None or isinstance(value, (bool, int, float, Decimal, date, time, timedelta, dict)):
        return value
    return str(value)
