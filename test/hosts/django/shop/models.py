from django.core.exceptions import ValidationError
from django.db import models


class City(models.Model):
    name = models.CharField(max_length=50)

    def __str__(self) -> str:
        return self.name


class Fair(models.Model):
    title = models.CharField(max_length=50)
    slug = models.SlugField(unique=True)
    kind = models.CharField(max_length=10, choices=[("books", "Books"), ("food", "Food")], default="books")
    city = models.ForeignKey(City, models.PROTECT)
    stops = models.ManyToManyField(City, blank=True, related_name="+")
    budget = models.CharField(max_length=10, blank=True)
    featured = models.BooleanField(default=False)
    sponsor = models.ForeignKey(City, models.PROTECT, null=True, blank=True, related_name="+")

    def __str__(self) -> str:
        return self.title

    def clean(self) -> None:
        if self.city_id and self.city.name == "Bonn":
            raise ValidationError({"city": "Bonn is fully booked.", "title": "Name another fair."})
