"""Which sites a user has, and which one a form is about."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from django.conf import settings
from django.db.models import Model
from django.http import HttpRequest
from django.http.request import split_domain_port
from django.utils.module_loading import import_string

from .hosts import edited, host, site_key_of
from .middleware import per_request
from .ties import in_api, tie_of


def has_sites() -> bool:
    return hasattr(settings, "PIPIT_SITES") or host().has_sites


@per_request
def user_sites(request: HttpRequest) -> list[Model]:
    if not request.user.is_authenticated:
        return []
    if hasattr(settings, "PIPIT_SITES"):
        return list(import_string(settings.PIPIT_SITES)(request))
    return host().sites_of(request)


def site_model_for(request: HttpRequest) -> type[Model] | None:
    sites = user_sites(request)
    return type(sites[0]) if sites else host().site_model


def site_id_along(record: Any, path: str) -> Any:
    """Nothing if the path is broken off, or leads to several sites."""
    *steps, last = path.split("__")
    for step in steps:
        record = getattr(record, step, None)
    return getattr(record, f"{last}_id", None)


def site_id_of(request: HttpRequest, record: Model) -> Any:
    """Nothing unless a record has one site."""
    path = tie_of(type(record)) or tie_of(type(record), in_api)
    if path:
        return site_id_along(record, path)
    site_model = site_model_for(request)
    return site_model and host().site_id_of(record, site_model)


def edited_site_id(request: HttpRequest, instance: Model | None = None) -> Any:
    """The site of a form's instance, else of the record that the admin page edits. Nothing if neither has one."""
    if not site_model_for(request):
        return None
    records = [instance, edited(request).record, edited(request).parent]
    ids = (site_id_of(request, record) for record in records if record is not None)
    return next((one for one in ids if one is not None), None)


def own_site(request: HttpRequest, *keys: Any) -> Model | None:
    """The first of these ids that is one of the user's sites."""
    by_id = {str(site.pk): site for site in user_sites(request)}
    return next((by_id[str(key)] for key in keys if str(key) in by_id), None)


def hostname_of(request: HttpRequest) -> str:
    """A request that stands in for a script's has none."""
    is_addressed = "HTTP_HOST" in request.META or "SERVER_NAME" in request.META
    return split_domain_port(request.get_host())[0] if is_addressed else ""


def current_site_id(request: HttpRequest) -> Any:
    """The edited record's site, else the one that was asked for by `?site=` or its hostname, else the user's first."""
    sites = [host().describe_site(site) for site in user_sites(request)]
    edited_id = edited_site_id(request)
    if not sites:
        return None
    if edited_id is not None:
        return edited_id
    asked, hostname = own_site(request, request.GET.get("site")), hostname_of(request)
    return asked.pk if asked else next((site for site in sites if site.get("hostname") == hostname), sites[0])["id"]


def site_id_for_rules(request: HttpRequest, record: Model) -> Any:
    """Of a record's several sites it is the current one, else one that the user has, else any."""
    path = tie_of(type(record)) or tie_of(type(record), in_api)
    site_id = site_id_of(request, record)
    if site_id is not None or not path or record._state.adding:
        return site_id
    ids = list(type(record)._base_manager.filter(pk=record.pk).values_list(path, flat=True))
    site = own_site(request, *sorted(ids, key=lambda one: one != current_site_id(request)))
    return site.pk if site else next(iter(ids), None)


def new_site_id(
    request: HttpRequest, model: type[Model], sent: Mapping[str, Any], original: Model | None = None
) -> Any:
    """The site that a new record will have: the one in its form, else that of the record it copies, else the current."""
    site_model = site_model_for(request)
    key = site_key_of(model, site_model) if site_model else None
    name = tie_of(model) or (key.name if key else None)
    named = (name and sent.get(name)) or (original and site_id_of(request, original))
    site = own_site(request, named)
    return site.pk if site else named or current_site_id(request)
