from rest_framework import serializers

from events.models import City, Event, Person, Site, Talk, Tie

EVENT_FIELDS = (
    "id",
    "title",
    "status",
    "seats",
    "starts",
    "featured",
    "note",
    "site",
    "city",
    "speakers",
    "details",
    "talks",
    "photo",
)


class TalkSerializer(serializers.ModelSerializer):
    class Meta:
        model = Talk
        fields = ("title", "minutes")


class EventWriting(serializers.Serializer):
    """What every kind of event serializer adds to its model's fields."""

    talks = TalkSerializer(many=True, required=False)

    def validate_talks(self, talks):
        # A PATCH makes nested fields optional too, but these rows are replaced whole.
        TalkSerializer(data=talks, many=True).is_valid(raise_exception=True)
        return talks

    def validate(self, data):
        if data.get("note") and data["note"] == data.get("title"):
            raise serializers.ValidationError("The note may not repeat the title.")
        return data

    def create(self, validated_data):
        talks = validated_data.pop("talks", [])
        event = super().create(validated_data)
        event.replace_talks(talks)
        return event

    def update(self, event, validated_data):
        if "talks" in validated_data:
            event.replace_talks(validated_data.pop("talks"))
        return super().update(event, validated_data)


class EventSerializer(EventWriting, serializers.ModelSerializer):
    class Meta:
        model = Event
        fields = EVENT_FIELDS


class HyperlinkedEventSerializer(EventWriting, serializers.HyperlinkedModelSerializer):
    class Meta:
        model = Event
        fields = ("url", *EVENT_FIELDS)


def serializer_for(model_class, base=serializers.ModelSerializer, names="__all__"):
    class Serializer(base):
        class Meta:
            model = model_class
            fields = names

    return Serializer


CitySerializer = serializer_for(City)
PersonSerializer = serializer_for(Person)
TieSerializer = serializer_for(Tie)
HyperlinkedCitySerializer = serializer_for(
    City, serializers.HyperlinkedModelSerializer, ("url", "id", "name", "country")
)
HyperlinkedPersonSerializer = serializer_for(Person, serializers.HyperlinkedModelSerializer, ("url", "id", "name"))
HyperlinkedSiteSerializer = serializer_for(Site, serializers.HyperlinkedModelSerializer, ("url", "id", "name"))
