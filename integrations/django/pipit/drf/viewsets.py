from __future__ import annotations

from collections.abc import Callable
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any

from django.db.models import Model
from django.utils.translation import gettext as _
from rest_framework import exceptions, generics
from rest_framework.permissions import SAFE_METHODS

from .. import ties
from ..choosers.declaration import Rows
from ..hosts import host
from ..scoping.choices import confine_filterset
from ..scoping.deleting import NEEDED_ELSEWHERE, reaches_other_sites
from ..scoping.scope import Scope
from ..sites import hostname_of, own_site, user_sites
from .serializers import keep_to_sites

if TYPE_CHECKING:
    ViewBase = generics.GenericAPIView[Any]
else:
    ViewBase = generics.GenericAPIView


class SiteScopedViewSet(ViewBase):
    """
    Has only the records of the user's sites, or of the one that `?site=` names. `site_field` is the path from a record
    to its site.
    """

    site_field = "site"

    def __init_subclass__(cls, **kwargs: Any) -> None:
        super().__init_subclass__(**kwargs)
        if cls.queryset is not None:
            ties.in_api[cls.queryset.model] = cls.site_field

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.get_every_site: Callable[[], Rows] = self.get_queryset
        make_serializer = self.get_serializer

        def get_serializer(*args: Any, **options: Any) -> Any:
            serializer = make_serializer(*args, **options)
            if self.request is not None and self.request.method not in SAFE_METHODS:
                keep_to_sites(serializer, self)
            return serializer

        # On the instance, so that a subclass's own methods cannot go round them.
        self.get_queryset = lambda: self.site_scope.on(self.get_every_site(), self.sites)  # type: ignore[method-assign]
        self.get_serializer = get_serializer  # type: ignore[method-assign]
        backends: Any = self.filter_backends
        self.filter_backends = [with_own_options(backend) for backend in backends]

    @cached_property
    def site_scope(self) -> Scope:
        model = (self.get_every_site() if self.queryset is None else self.queryset).model
        ties.in_api[model] = self.site_field
        return Scope.declared(self, model, self.site_field)

    @property
    def sites(self) -> list[Model]:
        """The parameter is only a request: it counts if the user has that site. A schema is made with no request."""
        request = self.request
        if request is None or not request.user or not request.user.is_authenticated:
            return []
        asked = [own_site(request, key) for key in request.query_params.getlist("site") if key]
        if None in asked:
            raise exceptions.PermissionDenied(_("You do not have access to this site."))
        return list(filter(None, asked)) or user_sites(request)

    @property
    def site_for_new(self) -> Any:
        """The id of the site for a record whose body names none: the only one, or the one with the request's hostname."""
        sites, hostname = self.sites, hostname_of(self.request)
        likely = [site for site in sites if len(sites) == 1 or host().describe_site(site).get("hostname") == hostname]
        return likely[0].pk if likely else None

    def check_object_permissions(self, request: Any, obj: Any) -> None:
        super().check_object_permissions(request, obj)
        is_delete = request.method == "DELETE" and getattr(self, "action", "destroy") == "destroy"
        if is_delete and reaches_other_sites([obj], self.site_scope, request):
            raise exceptions.PermissionDenied(NEEDED_ELSEWHERE)


@cache
def with_own_options(backend: Any) -> Any:
    """django-filter's options show in the browsable API, and tell which ids exist."""
    if not hasattr(backend, "get_filterset"):
        return backend

    def get_filterset(self: Any, request: Any, queryset: Rows, view: SiteScopedViewSet) -> Any:
        filterset = backend.get_filterset(self, request, queryset, view)
        if filterset is not None:
            confine_filterset(filterset, view.get_queryset(), view.sites, view.site_scope.site_model)
        return filterset

    return type(backend.__name__, (backend,), {"get_filterset": get_filterset, "__module__": backend.__module__})
