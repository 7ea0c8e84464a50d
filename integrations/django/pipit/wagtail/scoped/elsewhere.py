"""The places outside its viewset where Wagtail lists a model's records. `patches` puts each of these in place."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from django.contrib.contenttypes.models import ContentType
from django.db.models import CharField, Q, QuerySet, UUIDField, Value
from django.db.models.functions import Cast, Replace
from django.http import Http404, HttpRequest
from wagtail.models import ModelLogEntry

from ... import ties
from ...scoping.deleting import reaches_other_sites
from ...scoping.scope import Scope, scope_in_admin
from ...sites import user_sites
from ..restrictions.editors import request_of

Usual = Callable[..., Any]


def own_results(found: Any, scope: Scope, request: HttpRequest) -> Any:
    """A search takes no filter on a field that the model has not indexed, so its results are sifted afterwards."""
    if isinstance(found, QuerySet) and not found.query.is_sliced:
        return scope.own(found, request)
    records = list(found)
    own = set(scope.own_keys([record.pk for record in records], request))
    return [record for record in records if record.pk in own]


def choose_among_own(usual: Usual, view: Any, request: HttpRequest) -> Any:
    scope = view.model_class and scope_in_admin(view.model_class)
    if scope:
        filtered = view.filter_object_list
        view.filter_object_list = lambda records: own_results(filtered(records), scope, request)
    return usual(view, request)


def act_on_own(usual: Usual, action: Any) -> Any:
    scope, request = scope_in_admin(action.model), action.request
    if not scope:
        return usual(action)
    find, permits = type(action).get_queryset, type(action).check_perm

    def get_queryset(model: Any, keys: Any) -> Any:
        if records := own_results(find(model, keys), scope, request):
            return records
        raise Http404

    def check_perm(record: Any) -> bool:
        is_barred = action.action_type == "delete" and reaches_other_sites([record], scope, request)
        return not is_barred and bool(permits(action, record))

    action.get_queryset, action.check_perm = get_queryset, check_perm
    return usual(action)


def count_own(usual: Usual, view: Any) -> Any:
    kinds = usual(view)
    for kind in kinds:
        if scope := scope_in_admin(kind["model"]):
            kind["count"] = scope.own(kind["model"]._default_manager.all(), view.request).count()
    return kinds


def about_own(entries: Any, request: HttpRequest, prefix: str = "") -> Any:
    """Without the entries whose generic key is to another site's record. Of a deleted one the site is not known."""
    for model, path in ties.in_admin.items():
        scope, sites = Scope(model, path), user_sites(request)
        if not scope.site_model._base_manager.exclude(pk__in=[site.pk for site in sites]).exists():
            continue
        # SQLite stores a UUID without its hyphens.
        hyphen = Value("-" if isinstance(model._meta.pk, UUIDField) else "")
        keys = scope.on(model._base_manager.all(), sites).values_list(Replace(Cast("pk", CharField()), hyphen))
        is_about = Q(**{f"{prefix}content_type": ContentType.objects.get_for_model(model, for_concrete_model=False)})
        entries = entries.alias(pipit_key=Replace(f"{prefix}object_id", hyphen, output_field=CharField()))
        entries = entries.filter(~is_about | Q(pipit_key__in=keys))
    return entries


def own_history(usual: Usual, manager: Any, user: Any) -> Any:
    entries = usual(manager, user)
    return about_own(entries, request_of(user)) if manager.model is ModelLogEntry else entries


def own_workflows(usual: Usual, view: Any) -> Any:
    return about_own(usual(view), view.request)


def own_tasks(usual: Usual, view: Any) -> Any:
    return about_own(usual(view), view.request, "workflow_state__")


def own_reviews(usual: Usual, manager: Any, user: Any) -> Any:
    return about_own(usual(manager, user), request_of(user), "workflow_state__")
