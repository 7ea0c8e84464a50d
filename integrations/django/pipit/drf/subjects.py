"""The record that a request to DRF is about, for rules."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from django.db.models import Model

from ..access.requests import Subject
from ..access.rights import LAST_SEGMENT
from ..choosers.paths import fields_along
from ..hosts import find
from ..sites import has_sites, new_site_id, site_id_along


def id_in(value: Any) -> str:
    """A relation is sent as an id, or as a URL that ends in one."""
    in_url = LAST_SEGMENT.fullmatch(str(value))
    return in_url[1] if in_url else str(value)


def sites_of_new(request: Any, view: Any, model: type[Model], data: Any) -> list[Any]:
    """The ids of the sites that it may end up on."""
    sent = data if isinstance(data, Mapping) else {}
    scope = getattr(view, "site_scope", None)
    if not scope:
        named = {key: id_in(value) for key, value in sent.items() if isinstance(value, (str, int))}
        return [new_site_id(request, model, named) if has_sites() else None]
    if len(view.sites) == 1:
        return [view.sites[0].pk]
    first, _, rest = scope.path.partition("__")
    value = sent.get(first) or sent.get(f"{first}_id")
    if value and isinstance(value, (str, int)) and not scope.first_field.many_to_many:
        parent = rest and find(fields_along(model, first)[0].related_model, id_in(value))
        if site_id := site_id_along(parent, rest) if rest else id_in(value):
            return [next((site.pk for site in view.sites if str(site.pk) == str(site_id)), site_id)]
    # The body may name it under another key, so a rule has to hold on them all.
    return [site.pk for site in view.sites] or [None]


def subjects_of_new(request: Any, view: Any, model: type[Model], data: Any) -> list[Subject]:
    site_ids = sites_of_new(request, view, model, data)
    return [Subject(request, model(), is_new=True, site_id=site_id) for site_id in site_ids]
