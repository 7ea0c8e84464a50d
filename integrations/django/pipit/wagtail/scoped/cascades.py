"""Stops a delete in Wagtail's admin from cascading into another site, whatever it is that is being deleted."""

from __future__ import annotations

from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import Model
from wagtail.admin import messages

from ...hosts import host
from ...middleware import current_request
from ...scoping.deleting import NEEDED_ELSEWHERE, any_elsewhere
from ...scoping.scope import scope_in_admin


def refuse_elsewhere(sender: type[Model], instance: Model, **kwargs: Any) -> None:
    """For `pre_delete`, which Django sends for every record that a delete reaches before it removes any."""
    request, scope = current_request(), scope_in_admin(sender)
    if not (request and scope and request.resolver_match and host().is_admin_view(request)):
        return
    if any_elsewhere([instance.pk], scope, request):
        messages.error(request, NEEDED_ELSEWHERE)
        raise PermissionDenied(NEEDED_ELSEWHERE)
