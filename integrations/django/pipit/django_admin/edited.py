"""The admin that has made a form, and the records that the form is about."""

from __future__ import annotations

from typing import Any, NamedTuple

from django.contrib.admin.options import TO_FIELD_VAR, BaseModelAdmin
from django.contrib.admin.utils import unquote
from django.core.exceptions import ValidationError
from django.db.models import Model
from django.http import HttpRequest

from ..choosers.links import stored_values
from ..middleware import per_request


class Maker(NamedTuple):
    #: A `ModelAdmin` or an inline.
    admin: Any
    request: HttpRequest


def maker_of(form: Any) -> Maker | None:
    """An admin has its forms' fields made by a method of its own, to which it has bound the request."""
    callback: Any = getattr(form._meta, "formfield_callback", None)
    admin = getattr(getattr(callback, "func", None), "__self__", None)
    request = callback.keywords.get("request") if isinstance(admin, BaseModelAdmin) else None
    return Maker(admin, request) if hasattr(request, "user") else None  # type: ignore[arg-type]


@per_request
def main_forms(request: HttpRequest) -> dict[type[Model], Any]:
    """The admin builds a record's form before those of its inlines."""
    return {}


@per_request
def copied_record(request: HttpRequest, admin: Any) -> Model | None:
    """The original of "Save as new", if the user may see it. The admin itself forgets it."""
    match = request.resolver_match
    key = match and getattr(match.func, "model_admin", admin) is admin and match.kwargs.get("object_id")
    if not key or request.method != "POST" or "_saveasnew" not in request.POST:
        return None
    to_field = request.POST.get(TO_FIELD_VAR, request.GET.get(TO_FIELD_VAR))
    record: Model | None = admin.get_object(request, unquote(key), to_field)
    return record if record and admin.has_view_or_change_permission(request, record) else None


def copied_row(maker: Maker, form: Any) -> list[Model]:
    """The original of an inline's row in "Save as new", and then its parent. Its posted id must be of that parent."""
    inline, request = maker
    parent_form = main_forms(request).get(inline.parent_model)
    parent_maker = None if parent_form is None else maker_of(parent_form)
    parent = parent_maker and copied_record(request, parent_maker.admin)
    key = form.data.get(form.add_prefix(inline.opts.pk.name))
    if not parent or not key:
        return []
    try:
        row = inline.get_queryset(request).filter(pk=key).first()
    except (OverflowError, ValidationError, ValueError):
        return []
    names = [one.name for one in inline.opts.fields if one.is_relation and isinstance(parent, one.related_model)]
    return [row, parent] if any(stored_values(row, name) == [str(parent.pk)] for name in names) else []
