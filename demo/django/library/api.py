from typing import ClassVar

from django.db.models import Count
from rest_framework import permissions, serializers, viewsets

from pipit.drf import SitePermissions, SiteScopedViewSet

from .models import Image, Page


class PageSerializer(serializers.ModelSerializer[Page]):
    child_count = serializers.IntegerField(read_only=True)

    class Meta:
        model = Page
        fields = ("id", "title", "parent", "live", "child_count")


class PageViewSet(viewsets.ReadOnlyModelViewSet[Page]):
    """Every site's pages, with no `site` in a row. Only a chooser's `root` keeps them apart."""

    queryset = Page.objects.annotate(child_count=Count("children"))
    serializer_class = PageSerializer
    permission_classes = (permissions.IsAuthenticated,)
    filterset_fields: ClassVar = {"parent": ["exact", "isnull"]}
    search_fields = ("title",)
    ordering = ("title", "id")


class ImageSerializer(serializers.ModelSerializer[Image]):
    class Meta:
        model = Image
        fields = ("id", "site", "title", "credit", "file")


class ImageViewSet(SiteScopedViewSet, viewsets.ModelViewSet[Image]):
    queryset = Image.objects.all()
    serializer_class = ImageSerializer
    permission_classes = (SitePermissions,)
    search_fields = ("title",)
