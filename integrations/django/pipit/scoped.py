"""A listing in the Django admin that has only the records of the user's sites."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING, Any

from django.contrib import admin
from django.contrib.admin.utils import get_model_from_relation
from django.contrib.contenttypes.models import ContentType
from django.core import checks
from django.http import Http404, HttpRequest

from . import middleware, ties
from .choosers.declaration import Rows
from .scoping.deleting import NEEDED_ELSEWHERE, reaches_other_sites
from .scoping.scope import Scope, related_scope, scope_in_admin
from .sites import user_sites

__all__ = ["SiteScopedAdmin"]

if TYPE_CHECKING:
    AdminBase = admin.ModelAdmin[Any]
else:
    AdminBase = admin.ModelAdmin


class SiteScopedAdmin(AdminBase):
    """`site_field` is the path from a record to its site. Its forms are kept to the sites by `scoping.forms`."""

    site_field = "site"

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.site_scope = Scope.declared(self, self.model, self.site_field)
        ties.in_admin[self.model] = self.site_field
        listed = self.get_queryset

        def get_queryset(request: HttpRequest) -> Rows:
            middleware.request_to_enforce()
            return self.site_scope.own(listed(request), request)

        # On the instance, so that a subclass's own method cannot go round it.
        self.get_queryset = get_queryset  # type: ignore[method-assign]

    def get_changelist(self, request: HttpRequest, **kwargs: Any) -> Any:
        usual: Any = super().get_changelist(request, **kwargs)
        return with_own_options(usual)

    def get_changelist_formset(self, request: HttpRequest, **kwargs: Any) -> Any:
        def add_fields(formset: Any, form: Any, index: int | None) -> None:
            usual.add_fields(formset, form, index)
            # Django takes any record's id here, and makes a new record for one that is not in the list.
            form.fields[self.opts.pk.name].queryset = self.get_queryset(request)

        usual: Any = super().get_changelist_formset(request, **kwargs)
        return type(usual.__name__, (usual,), {"add_fields": add_fields})

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        if reaches_other_sites(objs, self.site_scope, request):
            return [], {}, set(), [NEEDED_ELSEWHERE]
        return super().get_deleted_objects(objs, request)

    def check(self, **kwargs: Any) -> list[checks.CheckMessage]:
        missing = [] if middleware.is_installed() else [checks.Error(middleware.MIDDLEWARE_MISSING, id="pipit.E001")]
        return [*super().check(**kwargs), *missing]


def confine_options(spec: Any, request: HttpRequest, scope: Scope) -> None:
    if isinstance(spec, admin.AllValuesFieldListFilter):
        # Through a relation, Django lists the values of every related record.
        if "__" in spec.field_path:
            rows, path = scope.own(scope.model._default_manager.all(), request), spec.field_path
            spec.lookup_choices = rows.order_by(path).values_list(path, flat=True).distinct()
    elif isinstance(spec, admin.RelatedFieldListFilter) and spec.lookup_choices:
        model: Any = get_model_from_relation(spec.field)
        if related := related_scope(model, scope.site_model):
            target = getattr(spec.field, "target_field", model._meta.pk).name
            own = set(
                map(str, related.on(model._base_manager.all(), user_sites(request)).values_list(target, flat=True))
            )
            spec.lookup_choices = [(key, label) for key, label in spec.lookup_choices if str(key) in own]


@cache
def with_own_options(changelist: Any) -> type:
    def get_filters(self: Any, request: HttpRequest) -> Any:
        specs, *others = changelist.get_filters(self, request)
        for spec in specs:
            confine_options(spec, request, self.model_admin.site_scope)
        return specs, *others

    return type(changelist.__name__, (changelist,), {"get_filters": get_filters})


def guard_view_on_site(request: HttpRequest, kwargs: dict[str, Any]) -> None:
    """The admin redirects to any record's own page, for any member of staff."""
    match = request.resolver_match
    if not (match and "admin" in match.app_names and match.url_name == "view_on_site"):
        return
    content_type = ContentType.objects.filter(pk=kwargs["content_type_id"]).first()
    model = content_type.model_class() if content_type else None
    scope = scope_in_admin(model) if model else None
    if scope and request.user.is_authenticated and not scope.own_keys([kwargs["object_id"]], request):
        raise Http404


middleware.view_guards.append(guard_view_on_site)
