from __future__ import annotations

from typing import Any

from django.contrib.auth import get_permission_codename
from django.contrib.auth.models import Permission
from django.db.models import Q, QuerySet
from django.forms import Media
from django.urls import include, path
from wagtail import hooks

from ..choosers.registry import all_choosers
from ..context import ContextScript
from ..middleware import current_request
from ..urls import chooser_urls
from .slugs import page_slugs
from .snippets import SnippetRights


@hooks.register("register_admin_urls")
def admin_urls() -> list[Any]:
    return [
        # Where a project includes `pipit.urls` itself, those are the ones that widgets use.
        path("pipit/", include((chooser_urls(), "pipit"), namespace="pipit-wagtail")),
        path("pipit/pages/<int:parent_id>/slugs/", page_slugs, name="pipit_page_slugs"),
    ]


@hooks.register("insert_global_admin_css")
def styles() -> str:
    return str(Media(css={"all": ["pipit/wagtail.css"]}))


@hooks.register("insert_global_admin_js")
def scripts() -> str:
    """Pipit's tags then work on every admin page. An element's code loads only where it is used."""
    entries: list[Any] = [ContextScript(), "pipit/load.js", "pipit/wagtail.js", "pipit/wagtail-autosave.js"]
    markup = str(Media(js=entries))
    request = current_request()
    if request:
        request.__dict__["pipit_has_context"] = True
    return markup


@hooks.register("register_permissions")
def view_permissions() -> QuerySet[Permission]:
    """So that a group can be let to read the bare endpoint of a model that has no pages in the admin."""
    wanted = Q(pk__in=[])
    for chooser in all_choosers():
        if type(chooser.rights) is SnippetRights and not chooser.declared.permission:
            options = chooser.model._meta
            wanted |= Q(content_type__app_label=options.app_label, codename=get_permission_codename("view", options))
    return Permission.objects.filter(wanted)
