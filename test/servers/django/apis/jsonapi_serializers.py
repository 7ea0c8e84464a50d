from rest_framework_json_api import relations, serializers

from events.models import City, Event, Person, Site

from .drf_serializers import EVENT_FIELDS, EventWriting, serializer_for

CitySerializer = serializer_for(City, serializers.ModelSerializer)
PersonSerializer = serializer_for(Person, serializers.ModelSerializer, ("id", "name"))
SiteSerializer = serializer_for(Site, serializers.ModelSerializer, ("id", "name"))

TO_ONE = {"city": CitySerializer, "site": SiteSerializer}
RELATED = {**TO_ONE, "speakers": PersonSerializer}


class EventSerializer(EventWriting, serializers.ModelSerializer):
    included_serializers = RELATED

    class Meta:
        model = Event
        fields = EVENT_FIELDS


class LinkedEventSerializer(EventSerializer):
    # The library cannot include a relation that has no linkage.
    included_serializers = TO_ONE
    related_serializers = RELATED
    speakers = relations.HyperlinkedRelatedField(
        many=True,
        required=False,
        queryset=Person.objects.all(),
        self_link_view_name="linked-event-relationships",
        related_link_view_name="linked-event-related",
    )
