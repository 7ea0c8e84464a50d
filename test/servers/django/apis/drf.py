from django_filters.rest_framework import DjangoFilterBackend, FilterSet, MultipleChoiceFilter
from rest_framework import filters, pagination, permissions, routers, viewsets

from events.models import City, Document, Event, Person, Site, Specimen, Status, Tie

from . import drf_serializers as serializers
from . import lookups


class Pages(pagination.PageNumberPagination):
    page_size = 20
    page_size_query_param = "page_size"
    max_page_size = 100


class FixedPages(pagination.PageNumberPagination):
    page_size = 20


class Offsets(pagination.LimitOffsetPagination):
    default_limit = 20
    max_limit = 100


class Cursors(pagination.CursorPagination):
    page_size = 20


class LongCursors(pagination.CursorPagination):
    page_size = 100


class EventFilter(FilterSet):
    status = MultipleChoiceFilter(choices=Status.choices)

    class Meta:
        model = Event
        fields = lookups.EVENT


class Listed:
    filter_backends = (DjangoFilterBackend, filters.SearchFilter, filters.OrderingFilter)
    pagination_class = Pages
    search_fields = ("name",)
    ordering = ("id",)


class EventViewSet(Listed, viewsets.ModelViewSet):
    queryset = Event.objects.prefetch_related("speakers", "talks")
    serializer_class = serializers.EventSerializer
    filterset_class = EventFilter
    search_fields = ("title",)


class CityViewSet(Listed, viewsets.ModelViewSet):
    queryset = City.objects.all()
    serializer_class = serializers.CitySerializer
    filterset_fields = lookups.CITY


class PersonViewSet(Listed, viewsets.ModelViewSet):
    queryset = Person.objects.all()
    serializer_class = serializers.PersonSerializer
    filterset_fields = lookups.NAMED


class SiteViewSet(Listed, viewsets.ReadOnlyModelViewSet):
    queryset = Site.objects.all()
    serializer_class = serializers.HyperlinkedSiteSerializer


class TieViewSet(Listed, viewsets.ReadOnlyModelViewSet):
    queryset = Tie.objects.all()
    serializer_class = serializers.TieSerializer
    pagination_class = LongCursors
    search_fields = ("title",)


class DocumentViewSet(viewsets.ModelViewSet):
    queryset = Document.objects.all()
    serializer_class = serializers.serializer_for(Document)


class SpecimenViewSet(viewsets.ModelViewSet):
    queryset = Specimen.objects.all()
    serializer_class = serializers.serializer_for(Specimen)


router = routers.SimpleRouter()


def register(prefix, viewset, basename=None, **overrides):
    router.register(prefix, type(viewset.__name__, (viewset,), overrides), basename or prefix)


PAGINATIONS = {"page": Pages, "fixed": FixedPages, "offset": Offsets, "cursor": Cursors, "unpaged": None}
for prefix, pagination_class in PAGINATIONS.items():
    register(f"{prefix}/events", EventViewSet, pagination_class=pagination_class)
    register(f"{prefix}/cities", CityViewSet, pagination_class=pagination_class)
    register(f"{prefix}/people", PersonViewSet, pagination_class=pagination_class)
register("cursor/ties", TieViewSet)

# Hyperlinked serializers find a model's view by its default name.
register("hyperlinked/events", EventViewSet, "event", serializer_class=serializers.HyperlinkedEventSerializer)
register("hyperlinked/cities", CityViewSet, "city", serializer_class=serializers.HyperlinkedCitySerializer)
register("hyperlinked/people", PersonViewSet, "person", serializer_class=serializers.HyperlinkedPersonSerializer)
register("hyperlinked/sites", SiteViewSet, "site")

register("patch-only/events", EventViewSet, http_method_names=("get", "post", "patch", "head", "options"))
register("specimens", SpecimenViewSet)
register(
    "dated/specimens",
    SpecimenViewSet,
    filter_backends=(DjangoFilterBackend,),
    filterset_fields={"datetime": ["gte", "lte"]},
)
register("documents", DocumentViewSet)
register("create-only/documents", DocumentViewSet, http_method_names=("post", "options"))
register("private/events", EventViewSet, permission_classes=(permissions.IsAuthenticated,))

urlpatterns = router.urls
