"""A delete must not reach into another site."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from django.contrib.admin.utils import NestedObjects
from django.db import router
from django.db.models import Model
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from ..sites import user_sites
from .scope import Scope, related_scope

NEEDED_ELSEWHERE = _("Another site has this record too, or one that depends on it.")


def any_elsewhere(keys: Sequence[Any], scope: Scope, request: HttpRequest) -> bool:
    """Whether any of these records is on a site that the user lacks."""
    others = scope.site_model._base_manager.exclude(pk__in=[site.pk for site in user_sites(request)])
    return scope.model._base_manager.filter(pk__in=keys, **{f"{scope.path}__in": others.values("pk")}).exists()


def deletes_elsewhere(
    records: Sequence[Model],
    model: type[Model],
    scope_of: Callable[[type[Model]], Scope | None],
    request: HttpRequest,
) -> bool:
    """Whether deleting these would delete a record of a site that the user lacks, or be stopped by one."""
    collector: Any = NestedObjects(using=router.db_for_write(model))
    collector.collect(list(records))
    reached = [*(one for found in collector.model_objs.values() for one in found), *collector.protected]
    for kind in {type(record) for record in reached}:
        scope = scope_of(kind)
        if scope and any_elsewhere([record.pk for record in reached if type(record) is kind], scope, request):
            return True
    return False


def reaches_other_sites(records: Sequence[Model], scope: Scope, request: HttpRequest) -> bool:
    """The same for scoped records, beside which any model with a site counts."""

    def scope_of(model: type[Model]) -> Scope | None:
        return scope if model is scope.model else related_scope(model, scope.site_model)

    return deletes_elsewhere(records, scope.model, scope_of, request)
