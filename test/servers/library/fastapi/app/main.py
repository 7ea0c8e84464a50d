from datetime import date
from typing import Annotated, Literal

from fastapi import APIRouter, FastAPI, Query, UploadFile
from fastapi_pagination import Page, add_pagination
from fastapi_pagination.ext.sqlmodel import paginate
from sqlmodel import col, select

from . import models
from .database import DATA_FOLDER, Db, delete, find, store
from .models import Author, Book, Country, Publisher

api = APIRouter(prefix="/api")


@api.get("/countries/")
def list_countries(db: Db) -> list[Country]:
    return db.exec(select(Country).order_by(Country.code)).all()


@api.post("/countries/")
def create_country(db: Db, country: Country) -> Country:
    return store(db, country, {})


@api.get("/countries/{country_code}")
def get_country(db: Db, country_code: str) -> Country:
    return find(db, Country, country_code)


@api.put("/countries/{country_code}")
def update_country(db: Db, country_code: str, country: Country) -> Country:
    return store(db, find(db, Country, country_code), country.model_dump())


@api.delete("/countries/{country_code}", status_code=204)
def delete_country(db: Db, country_code: str):
    delete(db, Country, country_code)


@api.get("/publishers/", response_model=list[models.PublisherPublic])
def list_publishers(db: Db, skip: int = 0, limit: int = 100):
    return db.exec(select(Publisher).offset(skip).limit(limit)).all()


@api.post("/publishers/", response_model=models.PublisherPublic)
def create_publisher(db: Db, publisher: models.PublisherIn):
    return store(db, Publisher(), publisher.model_dump())


@api.get("/publishers/{publisher_id}", response_model=models.PublisherPublic)
def get_publisher(db: Db, publisher_id: int):
    return find(db, Publisher, publisher_id)


@api.put("/publishers/{publisher_id}", response_model=models.PublisherPublic)
def update_publisher(db: Db, publisher_id: int, publisher: models.PublisherIn):
    return store(db, find(db, Publisher, publisher_id), publisher.model_dump())


@api.delete("/publishers/{publisher_id}", status_code=204)
def delete_publisher(db: Db, publisher_id: int):
    delete(db, Publisher, publisher_id)


@api.get("/authors/", response_model=Page[models.AuthorPublic])
def list_authors(db: Db, q: str = ""):
    return paginate(db, select(Author).where(col(Author.name).icontains(q)).order_by(Author.id))


@api.post("/authors/", response_model=models.AuthorPublic)
def create_author(db: Db, author: models.AuthorCreate):
    return store(db, Author(), author.model_dump())


@api.get("/authors/{author_id}", response_model=models.AuthorPublic)
def get_author(db: Db, author_id: int):
    return find(db, Author, author_id)


@api.patch("/authors/{author_id}", response_model=models.AuthorPublic)
def update_author(db: Db, author_id: int, author: models.AuthorUpdate):
    return store(db, find(db, Author, author_id), author.model_dump(exclude_unset=True))


@api.delete("/authors/{author_id}", status_code=204)
def delete_author(db: Db, author_id: int):
    delete(db, Author, author_id)


@api.get("/books/", response_model=list[models.BookPublic])
def list_books(
    db: Db,
    offset: int = 0,
    limit: Annotated[int, Query(le=50)] = 50,
    q: str = "",
    status: Annotated[list[models.Status] | None, Query()] = None,
    in_print: bool | None = None,
    publisher_id: int | None = None,
    published_from: date | None = None,
    published_to: date | None = None,
    sort_by: Literal["id", "title", "pages"] = "id",
    sort_order: Literal["asc", "desc"] = "asc",
):
    conditions = [
        col(Book.title).icontains(q),
        not status or col(Book.status).in_(status),
        in_print is None or Book.in_print == in_print,
        publisher_id is None or Book.publisher_id == publisher_id,
        published_from is None or Book.published >= published_from,
        published_to is None or Book.published <= published_to,
    ]
    order = getattr(col(getattr(Book, sort_by)), sort_order)()
    return db.exec(select(Book).where(*conditions).order_by(order, Book.id).offset(offset).limit(limit)).all()


@api.post("/books/", response_model=models.BookPublic)
def create_book(db: Db, book: models.BookCreate):
    return store(db, Book(), book.model_dump())


@api.get("/books/{book_id}", response_model=models.BookPublic)
def get_book(db: Db, book_id: int):
    return find(db, Book, book_id)


@api.patch("/books/{book_id}", response_model=models.BookPublic)
def update_book(db: Db, book_id: int, book: models.BookUpdate):
    return store(db, find(db, Book, book_id), book.model_dump(exclude_unset=True))


@api.delete("/books/{book_id}", status_code=204)
def delete_book(db: Db, book_id: int):
    delete(db, Book, book_id)


@api.put("/books/{book_id}/cover", response_model=models.BookPublic)
def upload_cover(db: Db, book_id: int, image: UploadFile):
    name = f"{book_id}.png"
    (DATA_FOLDER / "media" / name).write_bytes(image.file.read())
    return store(db, find(db, Book, book_id), {"cover": name})


@api.delete("/books/{book_id}/cover", status_code=204)
def delete_cover(db: Db, book_id: int):
    store(db, find(db, Book, book_id), {"cover": None})


app = FastAPI()
app.include_router(api)
add_pagination(app)
