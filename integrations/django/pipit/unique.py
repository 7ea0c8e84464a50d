"""Django leaves out a unique rule unless the form has all its fields, and it seldom has the site."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import F, Model, UniqueConstraint
from django.utils.translation import gettext as _


def constraints_of(record: Model) -> Iterator[tuple[type[Model], Any]]:
    for model in [type(record), *record._meta.get_parent_list()]:
        # By expressions, since Django 4.2 raises nothing for a constraint by fields that is not the model's own.
        together = [UniqueConstraint(*names, name="together") for names in model._meta.unique_together]
        yield from ((model, constraint) for constraint in [*together, *model._meta.constraints])


def names_in(constraint: Any) -> list[str]:
    expressions = getattr(constraint, "expressions", ())
    parts: Iterator[Any] = (part for one in expressions for part in ([one] if isinstance(one, F) else one.flatten()))
    return [*getattr(constraint, "fields", ()), *(part.name for part in parts if isinstance(part, F))]  # type: ignore[attr-defined]


def failure_of(constraint: Any, model: type[Model], record: Model, exclude: set[str]) -> ValidationError | None:
    try:
        constraint.validate(model, record, exclude=exclude)
    except ValidationError as error:
        return error
    return None


def site_clashes(
    record: Model, site_key: str, written: Collection[str]
) -> Iterator[tuple[str | None, ValidationError]]:
    """What breaks a constraint that has the site in it, each with its field. Only the `written` fields are known."""
    unknown = {field.name for field in record._meta.fields} - {*written, site_key}
    for model, constraint in constraints_of(record):
        error = failure_of(constraint, model, record, unknown)
        if not error or failure_of(constraint, model, record, {*unknown, site_key}):
            continue
        own = [record._meta.get_field(name).name for name in names_in(constraint)]
        names = tuple(name for name in own if name != site_key)
        has_own_message = constraint.violation_error_message != constraint.default_violation_error_message
        if len(names) == 1 and not has_own_message:
            error = ValidationError(_("Another record on this site already has this value."), code="unique")
        elif names and not has_own_message:
            error = record.unique_error_message(model, names)
        yield next(reversed(names), None), error
