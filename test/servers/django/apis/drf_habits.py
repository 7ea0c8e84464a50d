"""Viewsets with the habits that a save has to cope with."""

from django.shortcuts import redirect
from rest_framework import routers, viewsets

from events.models import Document, Event, Page

from .drf import EventViewSet, Listed
from .drf_serializers import serializer_for


class BriefEventViewSet(EventViewSet):
    """Its list leaves out most fields, and shortens the title."""

    def get_serializer_class(self):
        if self.action != "list":
            return super().get_serializer_class()

        class Brief(serializer_for(Event, names=("id", "title"))):
            def to_representation(self, event):
                return {"id": event.id, "title": f"{event.title[:4]}…"}

        return Brief


class RedirectingEventViewSet(EventViewSet):
    """It redirects after a good write, as Django's own editing views do."""

    def create(self, request):
        super().create(request)
        return redirect("redirecting-list")

    def update(self, request, pk, **options):
        super().update(request, pk=pk, **options)
        return redirect("redirecting-detail", pk)

    def destroy(self, request, pk):
        city = self.get_object().city_id
        super().destroy(request, pk=pk)
        return redirect(f"/drf/page/cities/{city}/")


class PageViewSet(Listed, viewsets.ModelViewSet):
    queryset = Page.objects.all()
    serializer_class = serializer_for(Page)
    filterset_fields = {"parent": ["exact", "isnull"]}  # noqa: RUF012


class SilentDocumentViewSet(viewsets.ModelViewSet):
    """With no metadata class, OPTIONS is answered with a 405."""

    queryset = Document.objects.all()
    serializer_class = serializer_for(Document)
    metadata_class = None


router = routers.SimpleRouter()
router.register("brief/events", BriefEventViewSet, "brief")
router.register("redirecting/events", RedirectingEventViewSet, "redirecting")
router.register("pages", PageViewSet, "pages")
router.register("silent/documents", SilentDocumentViewSet, "silent")

urlpatterns = router.urls
