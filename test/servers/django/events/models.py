from pathlib import Path

from django.db import models


class Named(models.Model):
    name = models.CharField(max_length=100)

    class Meta:
        abstract = True
        ordering = ("id",)

    def __str__(self):
        return self.name


class Site(Named):
    pass


class City(Named):
    country = models.CharField(max_length=2)

    class Meta(Named.Meta):
        db_table = "cities"


class Person(Named):
    class Meta(Named.Meta):
        db_table = "people"


class Status(models.TextChoices):
    DRAFT = "draft"
    LIVE = "live"
    ARCHIVED = "archived"


class Event(models.Model):
    title = models.CharField(max_length=200)
    status = models.CharField(max_length=10, choices=Status, default=Status.DRAFT)
    seats = models.PositiveIntegerField(default=0)
    starts = models.DateField(null=True, blank=True)
    featured = models.BooleanField(default=True)
    note = models.TextField(null=True, blank=True)
    site = models.ForeignKey(Site, models.CASCADE, default=1)
    city = models.ForeignKey(City, models.SET_NULL, null=True, blank=True)
    speakers = models.ManyToManyField(Person, blank=True)
    details = models.JSONField(null=True, blank=True)
    photo = models.FileField(upload_to="photos", null=True, blank=True)

    class Meta:
        db_table = "events"
        ordering = ("id",)

    def __str__(self):
        return self.title

    def replace_talks(self, talks):
        self.talks.all().delete()
        Talk.objects.bulk_create(Talk(event=self, **talk) for talk in talks)


class Talk(models.Model):
    event = models.ForeignKey(Event, models.CASCADE, related_name="talks")
    title = models.CharField(max_length=200)
    minutes = models.IntegerField(default=0)

    class Meta:
        db_table = "talks"
        ordering = ("id",)


class Page(Named):
    """Nothing here stops a page from being put under itself."""

    parent = models.ForeignKey("self", models.CASCADE, null=True, blank=True)

    class Meta(Named.Meta):
        db_table = "pages"


class Tie(models.Model):
    """More rows share one rank than the 1,000 that a DRF cursor can skip."""

    title = models.CharField(max_length=200)
    rank = models.IntegerField()


class Document(models.Model):
    """It cannot be created without its file, so all of it has to go in one multipart body."""

    file = models.FileField(upload_to="documents")
    keywords = models.JSONField()
    public = models.BooleanField(default=True)
    summary = models.TextField(blank=True)


class Specimen(models.Model):
    """One field of every type that Django has."""

    char = models.CharField(max_length=100, blank=True)
    code = models.CharField(max_length=20, null=True, blank=True, unique=True)
    text = models.TextField(blank=True)
    slug = models.SlugField(blank=True)
    email = models.EmailField(blank=True)
    url = models.URLField(blank=True)
    uuid = models.UUIDField(null=True, blank=True)
    address = models.GenericIPAddressField(null=True, blank=True)
    path = models.FilePathField(path=Path(__file__).parent, match=r"\.py$", blank=True)
    choice = models.CharField(max_length=10, choices=Status, blank=True)
    grade = models.IntegerField(choices=((0, "None"), (1, "Low"), (2, "High")), null=True, blank=True)
    integer = models.IntegerField(null=True, blank=True)
    small = models.SmallIntegerField(default=0)
    big = models.BigIntegerField(default=0)
    positive = models.PositiveIntegerField(default=0)
    positive_small = models.PositiveSmallIntegerField(default=0)
    positive_big = models.PositiveBigIntegerField(default=0)
    float = models.FloatField(null=True, blank=True)
    decimal = models.DecimalField(max_digits=12, decimal_places=2, null=True, blank=True)
    boolean = models.BooleanField(default=True)
    maybe = models.BooleanField(null=True, blank=True)
    date = models.DateField(null=True, blank=True)
    time = models.TimeField(null=True, blank=True)
    datetime = models.DateTimeField(null=True, blank=True)
    duration = models.DurationField(null=True, blank=True)
    json = models.JSONField(null=True, blank=True)
    binary = models.BinaryField(editable=True, null=True, blank=True)
    file = models.FileField(upload_to="specimens", null=True, blank=True)
    image = models.ImageField(upload_to="specimens", null=True, blank=True)
    city = models.ForeignKey(City, models.SET_NULL, null=True, blank=True)
    keeper = models.OneToOneField(Person, models.SET_NULL, null=True, blank=True, related_name="+")
    people = models.ManyToManyField(Person, blank=True)
    doubled = models.GeneratedField(
        expression=models.F("small") * 2, output_field=models.IntegerField(), db_persist=True
    )
