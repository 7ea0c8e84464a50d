from datetime import date
from typing import Annotated, Any

from ninja import Field, FilterLookup, FilterSchema, Schema
from pydantic import StringConstraints, model_validator

from events.models import Status

Title = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]


class PersonOut(Schema):
    id: int
    name: str


class CityOut(PersonOut):
    country: str


class TalkSchema(Schema):
    title: Title
    minutes: int = 0


class EventIn(Schema):
    title: Title
    status: Status = Status.DRAFT
    seats: Annotated[int, Field(ge=0)] = 0
    starts: date | None = None
    featured: bool = True
    note: str | None = None
    site: int = 1
    city: int | None = None
    speakers: list[int] = Field(default_factory=list)
    details: Any = None
    talks: list[TalkSchema] = Field(default_factory=list)

    @model_validator(mode="after")
    def check_note(self):
        if self.note and self.note == self.title:
            raise ValueError("The note may not repeat the title.")
        return self


class EventPatch(EventIn):
    title: Title = None


class EventOut(Schema):
    id: int
    title: str
    status: str
    seats: int
    starts: date | None
    featured: bool
    note: str | None
    site: int = Field(alias="site_id")
    city: int | None = Field(alias="city_id")
    speakers: list[int]
    details: Any
    talks: list[TalkSchema]
    photo: str | None

    @staticmethod
    def resolve_speakers(event):
        return [person.id for person in event.speakers.all()]


class NamedFilter(FilterSchema):
    search: Annotated[str | None, FilterLookup("name__icontains")] = None
    id: Annotated[list[int] | None, FilterLookup("id__in")] = None
    name__icontains: str | None = None


class CityFilter(NamedFilter):
    country: str | None = None


class EventFilter(FilterSchema):
    search: Annotated[str | None, FilterLookup("title__icontains")] = None
    id: Annotated[list[int] | None, FilterLookup("id__in")] = None
    status: Annotated[list[Status] | None, FilterLookup("status__in")] = None
    title__icontains: str | None = None
    featured: bool | None = None
    site: int | None = None
    city: int | None = None
    city__country: str | None = None
    city__isnull: bool | None = None
    note__isnull: bool | None = None
    seats__gte: int | None = None
    seats__lte: int | None = None
    seats__gt: int | None = None
    seats__lt: int | None = None
    starts__gte: date | None = None
    starts__lte: date | None = None
    starts__gt: date | None = None
    starts__lt: date | None = None
