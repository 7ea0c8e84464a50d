"""Finds an admin's fieldsets by name, in whichever language either side is written."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from django.conf import settings
from django.contrib.admin.utils import flatten_fieldsets
from django.core.exceptions import ImproperlyConfigured
from django.http import HttpRequest
from django.utils import translation


def wordings(name: Any) -> set[str | None]:
    """As it is written in the code, in the project's language and in the request's."""
    if not name:
        return {None}
    found: set[str | None] = set()
    for language in [None, settings.LANGUAGE_CODE, translation.get_language()]:
        with translation.override(language):
            found |= {str(name), translation.gettext(str(name))}
    return found


def is_named(fieldset_name: Any, name: Any) -> bool:
    return bool(wordings(fieldset_name) & wordings(name))


def fields_under(name: Any, fieldsets: Sequence[Any]) -> list[str] | None:
    """Nothing if no fieldset has that name."""
    named = [fieldset for fieldset in fieldsets if is_named(fieldset[0], name)]
    return list(dict.fromkeys(map(str, flatten_fieldsets(named)))) if named else None


def fieldsets_of(admin: Any, request: HttpRequest, record: Any) -> Iterator[Any]:
    """Those of this page, and those of the change page, since an add page may have their fields under other names."""
    yield from admin.get_fieldsets(request, record)
    yield from admin.fieldsets or ()
    if record is None:
        # The project's code may need a saved record. A fieldset that is then not found is refused.
        with suppress(Exception):
            yield from admin.get_fieldsets(request, admin.model())


def not_found(admin: Any, name: Any) -> str:
    return f'{type(admin).__name__}.restricted_fieldsets names "{name}", which is none of its fieldsets.'


def require_fields(admin: Any, name: Any, fieldsets: Sequence[Any]) -> list[str]:
    fields = fields_under(name, fieldsets)
    if fields is None:
        raise ImproperlyConfigured(not_found(admin, name))
    return fields


def without_fields(fieldsets: Sequence[Any], names: Sequence[str]) -> list[Any]:
    """A fieldset that is left with no field goes too."""
    kept = []
    for title, options in fieldsets:
        lines = [[line] if isinstance(line, str) else line for line in options["fields"]]
        fields = [left for line in lines if (left := [name for name in line if name not in names])]
        if fields or not lines:
            kept.append((title, {**options, "fields": fields}))
    return kept
