from datetime import date
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, field_validator, model_validator

Status = Literal["draft", "live", "archived"]
Title = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


class TalkSchema(BaseModel):
    model_config = ConfigDict(from_attributes=True)
    title: Title
    minutes: int = 0


class EventBase(BaseModel):
    title: Title
    status: Status = "draft"
    seats: int = Field(default=0, ge=0)
    starts: date | None = None
    featured: bool = True
    note: str | None = None
    site: int = 1
    city: int | None = None
    speakers: list[int] = []
    details: Any = None
    talks: list[TalkSchema] = []


class EventCreate(EventBase):
    @model_validator(mode="after")
    def check_note(self):
        if self.note and self.note == self.title:
            raise ValueError("The note may not repeat the title.")
        return self


class EventUpdate(EventCreate):
    title: Title = None


class EventPublic(EventBase):
    model_config = ConfigDict(from_attributes=True)
    id: int
    city: int | None = Field(validation_alias="city_id")
    photo: str | None

    @field_validator("speakers", mode="before")
    @classmethod
    def speaker_ids(cls, people):
        return sorted(person.id for person in people)

    @field_validator("photo")
    @classmethod
    def photo_url(cls, name):
        return name and f"/media/{name}"
