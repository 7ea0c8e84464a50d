from __future__ import annotations

from functools import cached_property
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.db.models.signals import pre_delete
from django.shortcuts import redirect
from wagtail.admin import messages
from wagtail.admin.views import generic
from wagtail.admin.viewsets.model import ModelViewSet

from ... import middleware, ties
from ...patches import apply_scope_patches
from ...scoping.choices import confine_filterset
from ...scoping.deleting import NEEDED_ELSEWHERE, reaches_other_sites
from ...scoping.scope import Scope
from ...sites import own_site, site_id_along, user_sites
from ..restrictions.editors import request_of
from . import addresses
from .cascades import refuse_elsewhere
from .elsewhere import own_results


class ScopedView(generic.base.View):
    site_scope: Scope


class ScopedIndex(ScopedView):
    def get_queryset(self) -> Any:
        return own_results(super().get_queryset(), self.site_scope, self.request)

    @cached_property
    def filters(self) -> Any:
        filterset, scope = super().filters, self.site_scope
        if filterset:
            rows = scope.own(scope.model._default_manager.all(), self.request)
            confine_filterset(filterset, rows, user_sites(self.request), scope.site_model)
        return filterset


class ScopedReorder(ScopedView):
    def get_queryset(self) -> Any:
        return self.site_scope.own(super().get_queryset(), self.request)


class ScopedDelete(ScopedView):
    def form_valid(self, form: Any) -> Any:
        if not reaches_other_sites([self.object], self.site_scope, self.request):
            return super().form_valid(form)
        messages.error(self.request, NEEDED_ELSEWHERE)
        return redirect(self.request.get_full_path())


class ScopedFinder:
    """Where a record has no edit link, as in a picture's usage, Wagtail calls it private."""

    site_scope: Scope

    def __init__(self, user: Any = None) -> None:
        super().__init__(user)  # type: ignore[call-arg]
        self.request = user and request_of(user)

    def is_own(self, record: Any) -> bool:
        scope, request = self.site_scope, self.request
        return bool(own_site(request, site_id_along(record, scope.path)) or scope.own_keys([record.pk], request))

    def get_edit_url(self, instance: Any) -> Any:
        return super().get_edit_url(instance) if not self.request or self.is_own(instance) else None  # type: ignore[misc]


SCOPED_VIEWS = {generic.IndexView: ScopedIndex, generic.ReorderView: ScopedReorder, generic.DeleteView: ScopedDelete}


class SiteScopedViewSet(ModelViewSet):
    """
    For a `SnippetViewSet` or a `ModelViewSet`. `site_field` is the path from a record to its site.

    A record's own URLs are guarded by `addresses`, its forms by `scoping.forms`, and Wagtail's other lists by `elsewhere`.
    """

    site_field = "site"

    @cached_property
    def site_scope(self) -> Scope:
        return Scope.declared(self, self.model, self.site_field)

    def construct_view(self, view_class: Any, **kwargs: Any) -> Any:
        mixins = tuple(mixin for kind, mixin in SCOPED_VIEWS.items() if issubclass(view_class, kind))
        if mixins:
            view_class = type(view_class.__name__, (*mixins, view_class), {"site_scope": self.site_scope})
        return super().construct_view(view_class, **kwargs)

    @property
    def url_finder_class(self) -> type:
        usual = super().url_finder_class
        return type(usual.__name__, (ScopedFinder, usual), {"site_scope": self.site_scope})

    def on_register(self) -> None:
        if not middleware.is_installed():
            raise ImproperlyConfigured(middleware.MIDDLEWARE_MISSING)
        ties.in_admin[self.model] = self.site_scope.path
        addresses.models_by_namespace[self.url_namespace] = self.model
        pre_delete.connect(refuse_elsewhere, sender=self.model)
        apply_scope_patches()
        super().on_register()
