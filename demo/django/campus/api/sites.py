"""Endpoints for one site at a time, which Pipit names in `?site=`."""

from django.db.models import QuerySet
from rest_framework import permissions, views, viewsets
from rest_framework.response import Response

from pipit.context import page_context
from pipit.drf import SitePermissions, SiteScopedViewSet

from ..models import Location
from ..rights import sites_of
from .serializers import LocationSerializer


class ContextView(views.APIView):
    permission_classes = [permissions.IsAuthenticated]

    def get(self, request) -> Response:
        return Response(page_context(request))


class LocationViewSet(SiteScopedViewSet, viewsets.ModelViewSet):
    queryset = Location.objects.select_related("city")
    serializer_class = LocationSerializer
    permission_classes = [SitePermissions]
    filterset_fields = {"slug": ["exact"], "step_free": ["exact"], "capacity": ["gte", "lte"]}
    search_fields = ["name", "city__name"]
    ordering_fields = ["name", "slug", "city__name", "capacity", "step_free"]


class UnfilteredLocationViewSet(LocationViewSet):
    """Wrong on purpose: it ignores `?site=`, to show what Pipit does with such a backend."""

    @property
    def sites(self) -> QuerySet:
        return sites_of(self.request.user)
