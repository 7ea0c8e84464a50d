"""Pipit's slug in Wagtail's editor."""

from __future__ import annotations

from typing import Any

from django import forms
from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, JsonResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET
from wagtail.admin.widgets import SlugInput
from wagtail.permission_policies.pages import PagePermissionPolicy

from ..hosts import edited
from ..widgets import Slug
from .sites import page_model

#: The options of `register_slug`, once it has been called.
_registered: list[dict[str, Any]] = []


def register_slug(**options: Any) -> None:
    """Gives every SlugField Pipit's slug in place of Wagtail's. The options are those of `pipit.widgets.Slug`."""
    # A mistake in them shows now, and not in the editor.
    Slug(**options)
    _registered[:] = [options]


def page_slug(db_field: Any) -> Slug | None:
    is_pages = db_field.name == "slug" and issubclass(db_field.model, page_model())
    usual: dict[str, Any] = {"allow_unicode": getattr(settings, "WAGTAIL_ALLOW_UNICODE_SLUGS", True)}
    return Slug("title", **usual | _registered[0]) if is_pages and _registered else None


def adopt_slugs(form: Any) -> None:
    """Any other slug follows the title or the name beside it, and keeps to the letters that its field takes."""
    named = {*form.declared_fields, *(form._meta.widgets or {})}
    source = next((name for name in ["title", "name"] if name in form.fields), None)
    for name, field in form.fields.items() if _registered else ():
        if (
            isinstance(field, forms.SlugField)
            and type(field.widget) in (forms.TextInput, SlugInput)
            and name not in named
        ):
            allow_unicode = field.allow_unicode and _registered[0].get("allow_unicode", True)
            attrs = {key: value for key, value in field.widget.attrs.items() if not key.startswith("data-")}
            # An optional slug that was left empty must not fill itself in.
            follows = source if field.required else None
            field.widget = Slug(follows, attrs=attrs, **_registered[0] | {"allow_unicode": allow_unicode})
            field.widget.is_required = field.required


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
