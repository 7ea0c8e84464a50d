from __future__ import annotations

from typing import Any

from django.contrib.auth import get_permission_codename
from django.db.models import Model
from rest_framework.permissions import BasePermission

from ..access.requests import subject_of
from .subjects import subjects_of_new

ACTIONS = {"POST": "add", "PUT": "change", "PATCH": "change", "DELETE": "delete"}


def rule_for(action: str, model: type[Model]) -> dict[str, str]:
    return {"permission": f"{model._meta.app_label}.{get_permission_codename(action, model._meta)}"}


class SitePermissions(BasePermission):
    """
    For a `SiteScopedViewSet`. A site's users may read. Writing takes the model's permission on the record's site, which
    a group of that site may give.
    """

    def has_permission(self, request: Any, view: Any) -> bool:
        if not (request.user and request.user.is_authenticated):
            return False
        if request.method not in ACTIONS:
            return True
        model, lookup = view.site_scope.model, view.lookup_url_kwarg or view.lookup_field
        if lookup in view.kwargs:
            # An action of the view's may never ask for its record, and so for the check below.
            view.get_object()
            return True
        rule = rule_for(ACTIONS[request.method], model)
        rows = request.data if isinstance(request.data, list) else [request.data]
        subjects = [one for row in rows or [{}] for one in subjects_of_new(request, view, model, row)]
        return all(subject.permits(rule) for subject in subjects)

    def has_object_permission(self, request: Any, view: Any, obj: Any) -> bool:
        action = "change" if request.method == "POST" else ACTIONS.get(request.method)
        return not action or subject_of(request, obj).permits(rule_for(action, view.site_scope.model)).allowed
