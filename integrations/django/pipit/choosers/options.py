"""The attributes of <pipit-chooser> that a registered model's widget takes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from typing import Any

from django.core.exceptions import ImproperlyConfigured

ATTRIBUTES = [
    *["columns", "title_field", "description_field", "image_field", "layout", "pickable", "edit_url", "strings"],
    *["order", "per_page", "filter", "filters", "linked_fields", "tree", "root", "typeahead", "min", "max"],
    *["upload", "accept", "source_options", "class", "unordered"],
]
#: What else a misspelt option may have been meant for.
SERVER_OPTIONS = [
    *["search_fields", "parent_field", "site_field", "cross_site", "permission", "queryset", "default", "name"],
    *["form_fields", "form_class", "editable", "icon"],
]


def names(given: str | Sequence[Any]) -> list[Any]:
    """One name may stand for a list of it."""
    return [given] if isinstance(given, str) else list(given)


def check_attributes(caller: str, given: Iterable[str]) -> None:
    """Passed on as an attribute, a misspelt `site_field` would lift the scope without a word."""
    for name in given:
        if name not in ATTRIBUTES:
            known = [one for one in ATTRIBUTES + SERVER_OPTIONS if one != name]
            near = [one for one in known if one.startswith(name)] or get_close_matches(name, known, 1)
            hint = f' Is "{near[0]}" meant?' if near else ""
            raise ImproperlyConfigured(f'{caller} has no option "{name}".{hint}')
