from django.conf import settings
from django.contrib.auth.models import Group
from django.contrib.contenttypes.fields import GenericForeignKey
from django.contrib.contenttypes.models import ContentType
from django.core.exceptions import ValidationError
from django.db import models


class Site(models.Model):
    name = models.CharField(max_length=100)
    hostname = models.CharField(max_length=255, unique=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name


class Membership(models.Model):
    """Gives a user a group's permissions on one site only."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="memberships")
    site = models.ForeignKey(Site, models.CASCADE, related_name="memberships")
    group = models.ForeignKey(Group, models.CASCADE)

    class Meta:
        unique_together = [("user", "site", "group")]

    def __str__(self) -> str:
        return f"{self.user} in {self.group}"


class Country(models.Model):
    id = models.CharField("ISO code", max_length=2, primary_key=True)
    name = models.CharField(max_length=100)

    class Meta:
        ordering = ["name"]
        verbose_name_plural = "countries"

    def __str__(self) -> str:
        return self.name


class City(models.Model):
    """From GeoNames (CC BY 4.0), under its GeoNames id."""

    name = models.CharField(max_length=200)
    country = models.ForeignKey(Country, models.PROTECT)
    population = models.PositiveIntegerField()

    class Meta:
        ordering = ["name", "id"]
        verbose_name_plural = "cities"

    def __str__(self) -> str:
        return self.name


class InCity(models.Model):
    """A chooser lists only the country's cities, but the server has to check the pair itself."""

    country = models.ForeignKey(Country, models.PROTECT)
    city = models.ForeignKey(City, models.PROTECT)

    class Meta:
        abstract = True

    def clean(self) -> None:
        if self.city_id and self.country_id and self.city.country_id != self.country_id:
            raise ValidationError({"city": f"{self.city} is not in {self.country}."})


class Location(InCity):
    site = models.ForeignKey(Site, models.CASCADE)
    name = models.CharField(max_length=200)
    slug = models.SlugField(max_length=80)
    capacity = models.PositiveIntegerField(null=True, blank=True)
    step_free = models.BooleanField("step-free access", default=False)

    class Meta:
        ordering = ["name", "id"]
        unique_together = [("site", "slug")]

    def __str__(self) -> str:
        return self.name


class Person(models.Model):
    """Someone whose work an event is about."""

    name = models.CharField(max_length=200)
    slug = models.SlugField(max_length=80, allow_unicode=True, unique=True)
    birthplace = models.ForeignKey(City, models.PROTECT, null=True, blank=True)

    class Meta:
        ordering = ["name", "id"]
        verbose_name_plural = "people"

    def __str__(self) -> str:
        return self.name


class Event(models.Model):
    site = models.ForeignKey(Site, models.CASCADE)
    title = models.CharField(max_length=200)
    slug = models.SlugField(max_length=50)
    location = models.ForeignKey(Location, models.SET_NULL, null=True, blank=True)
    people = models.ManyToManyField(Person, blank=True, related_name="events", help_text="Whose work it is about.")
    blurb = models.TextField("home page blurb", blank=True)
    featured = models.BooleanField(default=False)
    poster_person = models.ForeignKey(
        Person, models.SET_NULL, null=True, blank=True, related_name="+", verbose_name="on the poster"
    )

    class Meta:
        ordering = ["title", "id"]
        unique_together = [("site", "slug")]
        permissions = [("promote_event", "Can promote event")]

    def __str__(self) -> str:
        return self.title


class TourStop(InCity):
    event = models.ForeignKey(Event, models.CASCADE, related_name="stops")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return str(self.city)


class Highlight(models.Model):
    """Something that a site shows on its home page: a location, a person or a city."""

    site = models.ForeignKey(Site, models.CASCADE)
    heading = models.CharField(max_length=200)
    content_type = models.ForeignKey(ContentType, models.CASCADE)
    object_id = models.PositiveIntegerField("subject")
    subject = GenericForeignKey()

    class Meta:
        ordering = ["heading", "id"]

    def __str__(self) -> str:
        return self.heading
