from datetime import date
from typing import Annotated

from ninja import FilterLookup, FilterSchema, ModelSchema, Schema

from .models import Author, Book, Chapter, Country, Publisher

BOOK_FIELDS = ("title", "isbn", "status", "binding", "price", "pages", "published", "in_print", "summary")


class CountrySchema(ModelSchema):
    class Meta:
        model = Country
        fields = "__all__"


class PublisherIn(ModelSchema):
    class Meta:
        model = Publisher
        exclude = ("id",)


class PublisherOut(ModelSchema):
    class Meta:
        model = Publisher
        fields = "__all__"


class AuthorIn(ModelSchema):
    class Meta:
        model = Author
        exclude = ("id",)


class AuthorOut(ModelSchema):
    class Meta:
        model = Author
        exclude = ("password",)


class ChapterSchema(ModelSchema):
    class Meta:
        model = Chapter
        fields = ("title", "pages")


class Size(Schema):
    width: int
    height: int


class BookIn(ModelSchema):
    size: Size | None = None
    authors: list[int] = []  # noqa: RUF012
    chapters: list[ChapterSchema] = []  # noqa: RUF012

    class Meta:
        model = Book
        fields = (*BOOK_FIELDS, "publisher", "editor")


class BookOut(ModelSchema):
    size: Size | None
    chapters: list[ChapterSchema]

    class Meta:
        model = Book
        fields = ("id", *BOOK_FIELDS, "updated", "cover", "publisher", "editor", "authors")


class BookFilter(FilterSchema):
    search: Annotated[str | None, FilterLookup("title__icontains")] = None
    status: Annotated[list[str] | None, FilterLookup("status__in")] = None
    in_print: bool | None = None
    publisher_id: int | None = None
    published__gte: date | None = None
    published__lte: date | None = None
