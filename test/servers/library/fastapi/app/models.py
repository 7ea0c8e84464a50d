"""Tables and schemas in the manner of SQLModel's tutorial: a base, and a class each for the table, create, update and read."""

from datetime import UTC, date, datetime
from decimal import Decimal
from enum import StrEnum

from pydantic import BaseModel, ConfigDict, EmailStr
from sqlmodel import JSON, Field, Relationship, SQLModel


class Status(StrEnum):
    """Where a book stands."""

    draft = "draft"
    in_review = "in_review"
    live = "live"


class Country(SQLModel, table=True):
    __tablename__ = "countries"
    code: str = Field(primary_key=True, max_length=2)
    name: str = Field(max_length=60)


class PublisherBase(SQLModel):
    name: str = Field(max_length=80)
    website: str = ""


class Publisher(PublisherBase, table=True):
    __tablename__ = "publishers"
    id: int | None = Field(None, primary_key=True)
    country_id: str = Field(foreign_key="countries.code")
    country: Country = Relationship()


class PublisherIn(PublisherBase):
    model_config = ConfigDict(extra="forbid")
    country_id: str


class PublisherPublic(PublisherBase):
    id: int
    country: Country


class AuthorBase(SQLModel):
    name: str = Field(max_length=80)
    email: EmailStr
    bio: str = ""
    born: date | None = None
    country_id: str | None = Field(None, foreign_key="countries.code")


class Author(AuthorBase, table=True):
    __tablename__ = "authors"
    id: int | None = Field(None, primary_key=True)
    password: str


class AuthorCreate(AuthorBase):
    password: str


class AuthorUpdate(SQLModel):
    name: str | None = None
    email: EmailStr | None = None
    bio: str | None = None
    born: date | None = None
    country_id: str | None = None
    password: str | None = None


class AuthorPublic(AuthorBase):
    id: int


class BookAuthor(SQLModel, table=True):
    __tablename__ = "books_authors"
    book_id: int = Field(foreign_key="books.id", primary_key=True)
    author_id: int = Field(foreign_key="authors.id", primary_key=True)


class ChapterBase(SQLModel):
    title: str = Field(max_length=80)
    pages: int = Field(gt=0, le=500)


class Chapter(ChapterBase, table=True):
    __tablename__ = "chapters"
    id: int | None = Field(None, primary_key=True)
    book_id: int | None = Field(None, foreign_key="books.id")


class ChapterPublic(ChapterBase):
    id: int


class Size(BaseModel):
    width: int
    height: int


class BookBase(SQLModel):
    title: str = Field(max_length=120)
    isbn: str = Field(title="ISBN", description="As on the <b>back</b> cover.", max_length=20)
    status: Status = Status.draft
    binding: str = ""
    price: Decimal = Field(max_digits=6, decimal_places=2)
    pages: int | None = Field(None, ge=0)
    published: date | None = None
    in_print: bool = True
    summary: str = ""
    editor_id: int | None = Field(None, foreign_key="authors.id")


class Book(BookBase, table=True):
    __tablename__ = "books"
    id: int | None = Field(None, primary_key=True)
    updated: datetime = Field(default_factory=lambda: datetime.now(UTC))
    size: dict | None = Field(None, sa_type=JSON)
    cover: str | None = None
    publisher_id: int = Field(foreign_key="publishers.id")
    publisher: Publisher = Relationship()
    authors: list[Author] = Relationship(link_model=BookAuthor)
    chapters: list[Chapter] = Relationship(cascade_delete=True)

    @property
    def cover_url(self):
        return self.cover and f"/media/{self.cover}"


class BookCreate(BookBase):
    size: Size | None = None
    publisher_id: int
    author_ids: list[int] = []
    chapters: list[ChapterBase] = []


class BookUpdate(SQLModel):
    """The ISBN cannot be changed."""

    title: str | None = None
    status: Status | None = None
    binding: str | None = None
    price: Decimal | None = None
    pages: int | None = None
    published: date | None = None
    in_print: bool | None = None
    summary: str | None = None
    editor_id: int | None = None
    size: Size | None = None
    publisher_id: int | None = None
    author_ids: list[int] | None = None
    chapters: list[ChapterBase] | None = None


class BookPublic(BookBase):
    id: int
    updated: datetime
    size: Size | None
    cover_url: str | None
    publisher: PublisherPublic
    authors: list[AuthorPublic]
    chapters: list[ChapterPublic]
