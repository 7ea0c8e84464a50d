from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models


class Country(models.Model):
    code = models.CharField(primary_key=True, max_length=2)
    name = models.CharField(max_length=60)

    class Meta:
        db_table = "countries"
        ordering = ("code",)


class Publisher(models.Model):
    name = models.CharField(max_length=80)
    website = models.URLField(blank=True)
    country = models.ForeignKey(Country, models.PROTECT)

    class Meta:
        db_table = "publishers"
        ordering = ("id",)


class Author(models.Model):
    name = models.CharField(max_length=80)
    email = models.EmailField()
    bio = models.TextField(blank=True)
    born = models.DateField(null=True, blank=True)
    country = models.ForeignKey(Country, models.SET_NULL, null=True, blank=True)
    password = models.CharField(max_length=80)

    class Meta:
        db_table = "authors"
        ordering = ("id",)


class Book(models.Model):
    STATUSES = (("draft", "Draft"), ("in_review", "Being reviewed"), ("live", "On sale"))
    BINDINGS = (("hb", "Hardback"), ("pb", "Paperback"))

    title = models.CharField(max_length=120)
    isbn = models.CharField("ISBN", max_length=20, unique=True, help_text="As on the <b>back</b> cover.")
    status = models.CharField(max_length=10, choices=STATUSES, default="draft")
    binding = models.CharField(max_length=2, choices=BINDINGS, blank=True)
    price = models.DecimalField(max_digits=6, decimal_places=2)
    pages = models.PositiveBigIntegerField(null=True, blank=True)
    published = models.DateField(null=True, blank=True)
    updated = models.DateTimeField(auto_now=True)
    in_print = models.BooleanField(default=True)
    summary = models.TextField(blank=True)
    size = models.JSONField(null=True, blank=True)
    cover = models.ImageField(blank=True)
    publisher = models.ForeignKey(Publisher, models.PROTECT)
    editor = models.ForeignKey(Author, models.SET_NULL, null=True, blank=True, related_name="edited")
    authors = models.ManyToManyField(Author, db_table="books_authors", blank=True)

    class Meta:
        db_table = "books"
        ordering = ("id",)

    def set_related(self, authors=None, chapters=None):
        if authors is not None:
            self.authors.set(authors)
        if chapters is not None:
            self.chapters.all().delete()
            for chapter in chapters:
                self.chapters.create(**chapter)


class Chapter(models.Model):
    book = models.ForeignKey(Book, models.CASCADE, related_name="chapters")
    title = models.CharField(max_length=80)
    pages = models.IntegerField(validators=[MinValueValidator(1), MaxValueValidator(500)])

    class Meta:
        db_table = "chapters"
        ordering = ("id",)
