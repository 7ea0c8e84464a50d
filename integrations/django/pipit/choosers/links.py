"""Finds a chooser's linked fields in a form and in what was posted, as the element finds them in the page."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.db.models import BooleanField, Model
from django.forms import BaseForm
from django.utils.datastructures import MultiValueDict
from django.utils.text import capfirst

from ..hosts import edited
from ..middleware import current_request
from .paths import fields_along

Lookup = dict[str, Any]
#: Filters with the lookups of their fields, or just the names where a filter and its field share one.
LinkedFields = Mapping[str, str | Lookup] | Sequence[str]


@dataclass(frozen=True)
class Link:
    param: str
    #: The field's name without any prefix.
    name: str
    label: str
    values: list[str]
    required: bool
    #: The model has the field but the form does not, so its stored value filters.
    is_fixed: bool = False
    has_changed: bool = True


def as_lookup(given: str | Lookup) -> Lookup:
    lookup = {"selector": given} if isinstance(given, str) else dict(given)
    selector = lookup.pop("selector", "")
    if re.fullmatch(r"#?[\w-]+", selector):
        lookup |= {"id": selector[1:]} if selector.startswith("#") else {"name": selector}
    if not {"name", "id", "match"} & set(lookup):
        raise ImproperlyConfigured(f"The server cannot check the linked field {given!r}. Give the field's name.")
    return lookup


def lookups_in(given: LinkedFields) -> dict[str, Lookup]:
    if isinstance(given, Mapping):
        return {param: as_lookup(lookup) for param, lookup in given.items()}
    return {name: {"name": name} for name in ([given] if isinstance(given, str) else given)}


def local_name(lookup: Lookup) -> str:
    """The field's name without any prefix."""
    whole: str = lookup.get("name") or lookup.get("id") or lookup.get("append", "")
    return whole.removeprefix("id_").rpartition("-")[2]


def as_optional(lookups: Mapping[str, Lookup]) -> dict[str, Lookup]:
    """For a place of which it is not known what fields stand around it."""
    return {param: {**lookup, "optional": True} for param, lookup in lookups.items()}


def posted_names(lookup: Lookup, own_name: str) -> list[str]:
    """Nearest first: for `talks-0-city`, the name `country` may be `talks-0-country` or `country`."""
    if "name" in lookup:
        steps = own_name.split("-")
        return ["-".join([*steps[:depth], lookup["name"]]) for depth in reversed(range(len(steps)))]
    if "id" in lookup:
        return [lookup["id"].removeprefix("id_")]
    matches = [re.search(lookup["match"], own_id) for own_id in [f"id_{own_name}", own_name]]
    return [(match[0] + lookup.get("append", "")).removeprefix("id_") for match in matches if match]


def texts_of(value: Any) -> list[str]:
    values = value if isinstance(value, (list, tuple)) else [value]
    return [str(one.pk if isinstance(one, Model) else one) for one in values if one is not None and one != ""]


def stored_values(record: Any, name: str) -> list[str] | None:
    """Nothing if the record has no such field."""
    fields = fields_along(type(record), name) if isinstance(record, Model) else []
    if len(fields) != 1 or not fields[0].concrete:
        return None
    return [] if fields[0].many_to_many and record.pk is None else texts_of(fields[0].value_from_object(record))


def form_values(form: BaseForm, name: str) -> list[str]:
    bound = form[name]
    # A model form keeps the stored value of a field that is left out.
    is_left_out = bound.field.widget.value_omitted_from_data(form.data, form.files, bound.html_name)
    value = bound.initial if bound.field.disabled or is_left_out or not form.is_bound else bound.data
    # A box that is not ticked submits nothing, and so filters by nothing.
    return [] if value is False else texts_of(value)


def posted_values(data: Mapping[str, Any], names: Sequence[str]) -> list[str]:
    for name in names:
        if name in data:
            return texts_of(data.getlist(name) if isinstance(data, MultiValueDict) else data[name])
    # Leaving the field out does not lift its filter, unless that is how the field says "none".
    request = current_request()
    record = request and edited(request).record
    fields = fields_along(type(record), names[-1]) if record and names else []
    if not fields or fields[0].many_to_many or isinstance(fields[0], BooleanField):
        return []
    return stored_values(record, names[-1]) or []


def follow(param: str, lookup: Lookup, own_name: str, data: Mapping[str, Any], form: BaseForm | None = None) -> Link:
    names = posted_names(lookup, own_name)
    name, required = local_name(lookup), bool(lookup.get("required"))
    label = str(capfirst(name.replace("_", " ")))
    if form is not None and names[:1] == [form.add_prefix(name)]:
        if name in form.fields:
            has_changed = form.is_bound and name in form.changed_data
            return Link(param, name, str(form[name].label), form_values(form, name), required, has_changed=has_changed)
        stored = stored_values(getattr(form, "instance", None), name)
        if stored is not None:
            return Link(param, name, label, stored, required, is_fixed=True, has_changed=False)
    if lookup.get("optional") and not any(one in data for one in names):
        return Link(param, name, label, [], required=False)
    return Link(param, name, label, posted_values(data, names), required)
