from django.db import models


class Titled(models.Model):
    name = models.CharField(max_length=80)

    class Meta:
        abstract = True

    def __str__(self):
        return self.name


class Country(Titled):
    pass


class Standing(models.Manager):
    def get_queryset(self):
        return super().get_queryset().filter(ruined=False)


class City(Titled):
    country = models.ForeignKey(Country, models.PROTECT)
    code = models.CharField(max_length=10, unique=True, null=True, blank=True)
    active = models.BooleanField(default=True)
    ruined = models.BooleanField(default=False)

    objects = Standing()
    with_ruins = models.Manager()


class Product(Titled):
    sku = models.CharField(primary_key=True, max_length=20)


def one(model, **options):
    return models.ForeignKey(model, models.SET_NULL, null=True, blank=True, related_name="+", **options)


def several(model):
    return models.ManyToManyField(model, blank=True, related_name="+")


class Survey(Titled):
    """A relation for each thing that projects do to one."""

    plain = one(City)
    in_init = one(City)
    in_get_form = one(City)
    in_formfield = one(City)
    after_formfield = one(City)
    in_field_queryset = one(City)
    in_view = one(City)
    by_user = one(City)
    limited = one(City, limit_choices_to={"active": True})
    by_code = one(City, to_field="code")
    worded = one(City)
    listed = one(City)
    wider = one(City)
    declared = one(City)
    opted_out = one(City)
    own_widget = one(City)
    autocomplete = one(City)
    radio = one(City)
    raw = one(City)
    named = one(City)
    named_narrowed = one(City)
    named_limited = one(City, limit_choices_to={"active": True})
    named_autocomplete = one(City)
    product = one(Product)
    many = several(City)
    many_narrowed = several(City)
    many_horizontal = several(City)


class Answer(models.Model):
    survey = models.ForeignKey(Survey, models.CASCADE)
    plain = one(City)
    in_formset = one(City)


class Event(Titled):
    country = one(Country)
    city = one(City)
    product = one(Product)
    twins = several(City)
    blurb = models.CharField(max_length=80, blank=True)
    featured = models.BooleanField(default=False)
    prize = one(Product)

    class Meta:
        permissions = (("promote_event", "Can promote event"),)


class Stop(models.Model):
    event = models.ForeignKey(Event, models.CASCADE)
    origin = one(City)
    destination = one(City)
    product = one(Product)
    note = models.CharField(max_length=80, blank=True)
