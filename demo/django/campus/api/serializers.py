from rest_framework import serializers

from ..models import City, Country, Location, Person


class CountrySerializer(serializers.ModelSerializer):
    class Meta:
        model = Country
        fields = ["id", "name"]


class CitySerializer(serializers.ModelSerializer):
    class Meta:
        model = City
        fields = ["id", "name", "country", "population"]


class PersonSerializer(serializers.ModelSerializer):
    class Meta:
        model = Person
        fields = ["id", "name", "slug", "birthplace"]


class LocationSerializer(serializers.ModelSerializer):
    city_name = serializers.CharField(source="city.name", read_only=True)

    class Meta:
        model = Location
        fields = ["id", "site", "name", "slug", "country", "city", "city_name", "capacity", "step_free"]

    def validate(self, data: dict) -> dict:
        Location(**{name: data.get(name) or getattr(self.instance, name) for name in ("country", "city")}).clean()
        return data
