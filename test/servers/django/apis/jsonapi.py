from django.urls import path
from rest_framework import filters as drf_filters
from rest_framework import parsers as drf_parsers
from rest_framework import permissions, routers
from rest_framework_json_api import django_filters, exceptions, filters, metadata, pagination, parsers, renderers, views

from events.models import City, Event, Person

from . import jsonapi_serializers as serializers
from . import lookups

SEARCH_PARAM = "filter[search]"


class Pages(pagination.JsonApiPageNumberPagination):
    page_size = 10


class FilterBackend(django_filters.DjangoFilterBackend):
    search_param = SEARCH_PARAM


class SearchFilter(drf_filters.SearchFilter):
    search_param = SEARCH_PARAM


class DocumentedSettings:
    """The REST_FRAMEWORK settings that the library asks for, kept from the project's other views."""

    pagination_class = Pages
    parser_classes = (parsers.JSONParser, drf_parsers.FormParser, drf_parsers.MultiPartParser)
    renderer_classes = (renderers.JSONRenderer, renderers.BrowsableAPIRenderer)
    metadata_class = metadata.JSONAPIMetadata
    filter_backends = (filters.QueryParameterValidationFilter, filters.OrderingFilter, FilterBackend, SearchFilter)

    def get_exception_handler(self):
        return exceptions.exception_handler


class EventViewSet(DocumentedSettings, views.ModelViewSet):
    queryset = Event.objects.prefetch_related("speakers", "talks")
    serializer_class = serializers.EventSerializer
    filterset_fields = lookups.EVENT
    search_fields = ("title",)


class LinkedEventViewSet(EventViewSet):
    serializer_class = serializers.LinkedEventSerializer


class PrivateEventViewSet(EventViewSet):
    permission_classes = (permissions.IsAuthenticated,)


class EventRelationshipView(DocumentedSettings, views.RelationshipView):
    queryset = Event.objects.all()
    self_link_view_name = "linked-event-relationships"


class CityViewSet(DocumentedSettings, views.ModelViewSet):
    queryset = City.objects.all()
    serializer_class = serializers.CitySerializer
    filterset_fields = lookups.CITY
    search_fields = ("name",)


class PersonViewSet(DocumentedSettings, views.ModelViewSet):
    queryset = Person.objects.all()
    serializer_class = serializers.PersonSerializer
    filterset_fields = lookups.NAMED
    search_fields = ("name",)


router = routers.SimpleRouter(trailing_slash=False)
router.register("events", EventViewSet, "jsonapi-event")
router.register("cities", CityViewSet, "jsonapi-city")
router.register("people", PersonViewSet, "jsonapi-person")
router.register("linked/events", LinkedEventViewSet, "linked-event")
router.register("private/events", PrivateEventViewSet, "private-event")

urlpatterns = [
    *router.urls,
    path(
        "linked/events/<pk>/relationships/<related_field>",
        EventRelationshipView.as_view(),
        name="linked-event-relationships",
    ),
    path(
        "linked/events/<pk>/<related_field>",
        LinkedEventViewSet.as_view({"get": "retrieve_related"}),
        name="linked-event-related",
    ),
]
