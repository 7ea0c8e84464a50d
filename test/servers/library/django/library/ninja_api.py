from typing import Literal

from django.shortcuts import get_object_or_404
from ninja import File, NinjaAPI, PatchDict, Query, UploadedFile
from ninja.pagination import PageNumberPagination, paginate

from . import ninja_schemas as schemas
from .models import Author, Book, Country, Publisher

api = NinjaAPI()


def change(record, values):
    for name, value in values.items():
        setattr(record, name, value)
    record.save()
    return record


@api.get("/countries", response=list[schemas.CountrySchema])
def list_countries(request):
    return Country.objects.all()


@api.post("/countries", response=schemas.CountrySchema)
def create_country(request, payload: schemas.CountrySchema):
    return Country.objects.create(**payload.dict())


@api.get("/countries/{code}", response=schemas.CountrySchema)
def get_country(request, code: str):
    return get_object_or_404(Country, code=code)


@api.put("/countries/{code}", response=schemas.CountrySchema)
def update_country(request, code: str, payload: schemas.CountrySchema):
    return change(get_country(request, code), payload.dict())


@api.delete("/countries/{code}", response={204: None})
def delete_country(request, code: str):
    get_country(request, code).delete()


@api.get("/publishers", response=list[schemas.PublisherOut])
@paginate(PageNumberPagination)
def list_publishers(request):
    return Publisher.objects.all()


@api.post("/publishers", response=schemas.PublisherOut)
def create_publisher(request, payload: schemas.PublisherIn):
    return Publisher.objects.create(**payload.dict(by_alias=True))


@api.get("/publishers/{publisher_id}", response=schemas.PublisherOut)
def get_publisher(request, publisher_id: int):
    return get_object_or_404(Publisher, id=publisher_id)


@api.put("/publishers/{publisher_id}", response=schemas.PublisherOut)
def update_publisher(request, publisher_id: int, payload: schemas.PublisherIn):
    return change(get_publisher(request, publisher_id), payload.dict(by_alias=True))


@api.delete("/publishers/{publisher_id}", response={204: None})
def delete_publisher(request, publisher_id: int):
    get_publisher(request, publisher_id).delete()


@api.get("/authors", response=list[schemas.AuthorOut])
@paginate
def list_authors(request, search: str = ""):
    return Author.objects.filter(name__icontains=search)


@api.post("/authors", response=schemas.AuthorOut)
def create_author(request, payload: schemas.AuthorIn):
    return Author.objects.create(**payload.dict(by_alias=True))


@api.get("/authors/{author_id}", response=schemas.AuthorOut)
def get_author(request, author_id: int):
    return get_object_or_404(Author, id=author_id)


@api.patch("/authors/{author_id}", response=schemas.AuthorOut)
def update_author(request, author_id: int, payload: PatchDict[schemas.AuthorIn]):
    return change(get_author(request, author_id), with_ids(payload, "country"))


@api.delete("/authors/{author_id}", response={204: None})
def delete_author(request, author_id: int):
    get_author(request, author_id).delete()


def with_ids(values, *relations):
    return {f"{name}_id" if name in relations else name: value for name, value in values.items()}


def save_book(book, values):
    related = {name: values.pop(name, None) for name in ("authors", "chapters")}
    change(book, with_ids(values, "publisher", "editor")).set_related(**related)
    return book


@api.get("/books", response=list[schemas.BookOut])
@paginate
def list_books(
    request, filters: Query[schemas.BookFilter], ordering: Literal["title", "-title", "pages", "-pages"] | None = None
):
    return filters.filter(Book.objects.order_by(ordering or "id", "id"))


@api.post("/books", response=schemas.BookOut)
def create_book(request, payload: schemas.BookIn):
    return save_book(Book(), payload.dict())


@api.get("/books/{book_id}", response=schemas.BookOut)
def get_book(request, book_id: int):
    return get_object_or_404(Book, id=book_id)


@api.patch("/books/{book_id}", response=schemas.BookOut)
def update_book(request, book_id: int, payload: PatchDict[schemas.BookIn]):
    return save_book(get_book(request, book_id), payload)


@api.delete("/books/{book_id}", response={204: None})
def delete_book(request, book_id: int):
    get_book(request, book_id).delete()


@api.post("/books/{book_id}/cover", response=schemas.BookOut)
def upload_cover(request, book_id: int, picture: File[UploadedFile]):
    return change(get_book(request, book_id), {"cover": picture})
