"""The form that a request to Wagtail is about."""

from __future__ import annotations

from typing import Any

from django.forms import BaseForm
from django.http import HttpRequest
from wagtail.admin.forms.models import WagtailAdminModelForm, formfield_for_dbfield
from wagtail.admin.viewsets.base import ViewSet

from ..middleware import current_request, per_request


def callback_of(form: BaseForm) -> Any:
    return getattr(getattr(form, "Meta", None), "formfield_callback", None)


def is_viewsets(form: BaseForm) -> bool:
    """A `ModelViewSet` with no panels makes a plain model form, with Django's widgets."""
    return isinstance(getattr(callback_of(form), "__self__", None), ViewSet)


def is_wagtails(form: BaseForm) -> bool:
    return isinstance(form, WagtailAdminModelForm) or is_viewsets(form) or callback_of(form) is formfield_for_dbfield


def is_row(form: BaseForm) -> bool:
    """Only a formset turns this attribute off."""
    return bool(form.prefix) and not form.use_required_attribute


def is_copying() -> bool:
    """Wagtail's copy view shows the original in a form that will be posted as a new record."""
    # A model may register itself as it is defined, when Wagtail's views cannot be imported yet.
    from wagtail.admin.views.generic.models import CopyViewMixin

    request = current_request()
    match = request and request.resolver_match
    return bool(match and issubclass(getattr(match.func, "view_class", object), CopyViewMixin))


@per_request
def main_forms(request: HttpRequest) -> list[Any]:
    """Those that have been built so far, without their rows."""
    return []


def edited_locale_id(request: HttpRequest) -> Any:
    records = (one for form in main_forms(request) for one in [getattr(form, "parent_page", None), form.instance])
    return next(filter(None, reversed([getattr(record, "locale_id", None) for record in records])), None)
