"""Pipit's slug in the page editor."""

from __future__ import annotations

from typing import Any

from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, JsonResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET
from wagtail.permission_policies.pages import PagePermissionPolicy

from ..hosts import edited
from ..widgets import Slug
from .sites import page_model

_page_slug: list[Slug] = []


def register_slug(**options: Any) -> None:
    """Gives every page Pipit's slug in place of Wagtail's. The options are those of `pipit.widgets.Slug`."""
    allow_unicode = getattr(settings, "WAGTAIL_ALLOW_UNICODE_SLUGS", True)
    _page_slug[:] = [Slug("title", **{"allow_unicode": allow_unicode, **options})]


def page_slug(db_field: Any) -> Slug | None:
    is_pages = db_field.name == "slug" and issubclass(db_field.model, page_model())
    return _page_slug[0] if is_pages and _page_slug else None


def slug_options(request: HttpRequest, name: str) -> dict[str, Any]:
    record, parent = edited(request).record, edited(request).parent
    if "-" in name or not (parent or hasattr(record, "first_published_at")):
        return {}
    # Once published, the URL is out in the world, though the page be a draft again.
    is_published = bool(record and (record.live or record.first_published_at))
    options = {
        "published": is_published,
        # A saved draft follows its title again, if that is where its slug came from.
        "data-following": not is_published,
        "locale": getattr(getattr(record or parent, "locale", None), "language_code", None),
    }
    if not parent or name != "slug":
        return options
    return {
        **options,
        "prefix": parent.full_url and f"{parent.full_url.removesuffix('/')}/",
        "src": reverse("pipit_page_slugs", args=[parent.pk]),
        "item_id": record and record.pk,
        "unscoped": True,
    }


@never_cache
@require_GET
def page_slugs(request: HttpRequest, parent_id: int) -> JsonResponse:
    """The child of a page that has a slug, be it a draft or private."""
    parent = get_object_or_404(page_model(), pk=parent_id)
    policy = PagePermissionPolicy()
    editable = policy.instances_user_has_any_permission_for(request.user, ["add", "change", "publish"])
    if not editable.filter(path__startswith=parent.path, depth__lte=parent.depth + 1).exists():
        raise PermissionDenied(_("You do not have permission to edit pages here."))
    taken = parent.get_children().filter(slug=request.GET.get("slug", "").replace("\0", ""))
    rows = list(taken.values("id", "slug"))
    return JsonResponse({"count": len(rows), "next": None, "previous": None, "results": rows})
