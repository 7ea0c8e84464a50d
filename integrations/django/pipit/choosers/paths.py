"""Field paths such as `country__name`."""

from __future__ import annotations

from collections.abc import Container
from typing import Any

from django.core.exceptions import FieldDoesNotExist, ImproperlyConfigured, ObjectDoesNotExist
from django.db.models import CharField, ForeignObjectRel, Manager, Model, QuerySet, TextField


def fields_along(model: type[Model], path: str) -> list[Any]:
    """Nothing if the path is not one of database fields."""
    fields = []
    current: Any = model
    for step in path.split("__"):
        try:
            fields.append(current._meta.get_field(step))
        except (AttributeError, FieldDoesNotExist):
            return []
        current = fields[-1].related_model
    return fields


def field_at(model: type[Model], path: str, option: str) -> Any:
    fields = fields_along(model, path)
    if not fields:
        raise ImproperlyConfigured(f'The chooser\'s {option} names "{path}", which is no field of {model.__name__}.')
    return fields[-1]


def is_to_many(model: type[Model], path: str) -> bool:
    return any(field.many_to_many or field.one_to_many for field in fields_along(model, path))


def has_text_key(model: type[Model]) -> bool:
    return isinstance(model._meta.pk, (CharField, TextField))


def attribute_of(field: Any) -> str:
    """A reverse relation that is `room` in a path is `room_set` on a record."""
    return str(field.get_accessor_name() if isinstance(field, ForeignObjectRel) else field.name)


def value_at(record: Any, path: str, hidden: Container[Model] = ()) -> Any:
    """A field, a property or what a method gives. Past a to-many it is a list. `hidden` records count as absent."""
    step, _, rest = path.partition("__")
    fields = fields_along(type(record), step)
    is_reverse = fields and isinstance(fields[0], ForeignObjectRel)
    try:
        value = None if record is None else getattr(record, attribute_of(fields[0]) if is_reverse else step)
    except ObjectDoesNotExist:
        return None
    if callable(value) and not isinstance(value, Manager):
        value = value()
    if isinstance(value, Manager):
        value = value.all()
    if isinstance(value, (QuerySet, list, tuple)):
        return [value_at(one, rest, hidden) if rest else one for one in value if one not in hidden]
    if value in hidden:
        return None
    return value_at(value, rest, hidden) if rest else value
