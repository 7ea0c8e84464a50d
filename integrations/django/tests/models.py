import uuid

from django.contrib.contenttypes.fields import GenericForeignKey
from django.db import models
from django.db.models.functions import Lower


class Named(models.Model):
    name = models.CharField(max_length=100)

    class Meta:
        abstract = True

    def __str__(self):
        return self.name


class Site(Named):
    domain = models.CharField(max_length=100)
    members = models.ManyToManyField("auth.User")


def sites_of(request):
    return Site.objects.filter(members=request.user).order_by("pk")


class Country(Named):
    id = models.CharField(primary_key=True, max_length=10)


class Tag(Named):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    sites = models.ManyToManyField(Site)


class Room(Named):
    site = models.ForeignKey(Site, models.CASCADE, null=True)
    country = models.ForeignKey(Country, models.CASCADE, null=True)
    within = models.ForeignKey("self", models.CASCADE, null=True, blank=True)
    tags = models.ManyToManyField(Tag, blank=True)
    seats = models.IntegerField(default=10)
    open = models.BooleanField(default=True)
    door_code = models.CharField(max_length=10, default="1234")
    photo = models.FileField(blank=True)

    def size(self):
        return "large" if self.seats > 100 else "small"


class Event(Named):
    site = models.ForeignKey(Site, models.CASCADE, blank=True, null=True)
    country = models.ForeignKey(Country, models.CASCADE, blank=True, null=True)
    room = models.ForeignKey(Room, models.CASCADE, blank=True, null=True, related_name="+")
    overflow = models.ManyToManyField(Room, blank=True, related_name="+")
    hall = models.ForeignKey(Room, models.CASCADE, blank=True, null=True, limit_choices_to={"seats__gt": 100})


class Session(models.Model):
    event = models.ForeignKey(Event, models.CASCADE)
    country = models.ForeignKey(Country, models.CASCADE, blank=True, null=True)
    room = models.ForeignKey(Room, models.CASCADE)

    def place(self):
        return self.room

    def rooms_in_use(self):
        return Room.objects.filter(session__isnull=False)

    @property
    def spare_room(self):
        return Room(name="Unsaved")


class Notice(Named):
    starts = models.DateTimeField(null=True, blank=True)
    reference = models.CharField(max_length=10)
    details = models.JSONField(null=True, blank=True)


class Shelf(Named):
    """Nothing but its foreign key says that it has a site."""

    site = models.ForeignKey(Site, models.CASCADE, null=True)


class Book(Named):
    site = models.ForeignKey(Site, models.CASCADE)
    slug = models.SlugField()
    shelf = models.ForeignKey(Shelf, models.SET_NULL, null=True, blank=True)
    sequel_to = models.ForeignKey("self", models.CASCADE, null=True, blank=True)
    owner = models.ForeignKey("auth.User", models.SET_NULL, null=True, blank=True)
    price = models.IntegerField(default=5)
    published = models.DateField(null=True, blank=True)

    class Meta:
        ordering = ("pk",)
        unique_together = (("site", "slug"),)
        constraints = (models.UniqueConstraint(Lower("name"), "site", name="one_name_a_site"),)

    def get_absolute_url(self):
        return f"/books/{self.slug}/"


class Chapter(Named):
    book = models.ForeignKey(Book, models.CASCADE)
    shelf = models.ForeignKey(Shelf, models.SET_NULL, null=True, blank=True)


class Pin(Named):
    site = models.ForeignKey(Site, models.CASCADE, related_name="+")
    country = models.ForeignKey(Country, models.CASCADE, null=True, blank=True, related_name="+")
    kind = models.ForeignKey("contenttypes.ContentType", models.CASCADE, null=True, blank=True)
    key = models.CharField(max_length=40, blank=True)
    target = GenericForeignKey("kind", "key")
