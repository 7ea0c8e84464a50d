"""Each site's page tree and image library."""

from django.db import models

from campus.models import Site


class Image(models.Model):
    site = models.ForeignKey(Site, models.CASCADE)
    title = models.CharField(max_length=100)
    credit = models.CharField(max_length=100)
    file = models.FileField(upload_to="images")

    class Meta:
        ordering = ("-id",)

    def __str__(self) -> str:
        return self.title


class Page(models.Model):
    site = models.ForeignKey(Site, models.CASCADE)
    parent = models.ForeignKey("self", models.CASCADE, null=True, blank=True, related_name="children")
    title = models.CharField(max_length=200)
    live = models.BooleanField(default=True)

    class Meta:
        ordering = ("title", "id")

    def __str__(self) -> str:
        return self.title
