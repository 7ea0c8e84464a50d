from typing import ClassVar

from django.db.models import Count, QuerySet
from rest_framework import permissions, serializers, viewsets

from campus.api.sites import OnSite, SitePermissions
from campus.models import Site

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

    def validate_site(self, site: Site) -> Site:
        if site != self.context["view"].site:
            raise serializers.ValidationError("An image stays on the current site.")
        return site


class ImageViewSet(OnSite, viewsets.ModelViewSet[Image]):
    queryset = Image.objects.all()
    serializer_class = ImageSerializer
    permission_classes = (permissions.IsAuthenticated, SitePermissions)
    search_fields = ("title",)

    def get_queryset(self) -> QuerySet[Image]:
        return Image.objects.filter(site=self.site)
