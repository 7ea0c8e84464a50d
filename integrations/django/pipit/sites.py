"""Which sites a user has, and which one a form is about."""

from __future__ import annotations

from typing import Any

from django.conf import settings
from django.db.models import Model
from django.http import HttpRequest
from django.http.request import split_domain_port
from django.utils.module_loading import import_string

from .hosts import edited, host
from .middleware import per_request


def has_sites() -> bool:
    return hasattr(settings, "PIPIT_SITES") or host().has_sites


@per_request
def user_sites(request: HttpRequest) -> list[Model]:
    if not request.user.is_authenticated:
        return []
    if hasattr(settings, "PIPIT_SITES"):
        return list(import_string(settings.PIPIT_SITES)(request))
    return host().sites_of(request)


def edited_site_id(request: HttpRequest, instance: Model | None = None) -> Any:
    """The site of a form's instance, else of the record that the admin page edits. Nothing if neither has one."""
    sites = user_sites(request)
    site_model = type(sites[0]) if sites else host().site_model
    if not site_model:
        return None
    records = [instance, edited(request).record, edited(request).parent]
    ids = (host().site_id_of(record, site_model) for record in records if record is not None)
    return next((one for one in ids if one is not None), None)


def current_site_id(request: HttpRequest) -> Any:
    """The edited record's site, else the one that was asked for by its hostname, else the user's first."""
    sites = [host().describe_site(site) for site in user_sites(request)]
    edited_id = edited_site_id(request)
    if not sites:
        return None
    if edited_id is not None:
        return edited_id
    hostname, _ = split_domain_port(request.get_host())
    return next((site for site in sites if site.get("hostname") == hostname), sites[0])["id"]
