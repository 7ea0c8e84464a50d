import os
from datetime import date
from pathlib import Path
from typing import Any

from sqlmodel import JSON, Field, Relationship, SQLModel, create_engine

DATA_FOLDER = Path(os.environ["DATA_FOLDER"])
MEDIA = DATA_FOLDER / "media"

engine = create_engine(f"sqlite:///{DATA_FOLDER / 'db.sqlite3'}", connect_args={"check_same_thread": False})


class City(SQLModel, table=True):
    __tablename__ = "cities"
    id: int | None = Field(default=None, primary_key=True)
    name: str
    country: str


class Person(SQLModel, table=True):
    __tablename__ = "people"
    id: int | None = Field(default=None, primary_key=True)
    name: str


class Speaker(SQLModel, table=True):
    __tablename__ = "events_speakers"
    event_id: int = Field(foreign_key="events.id", primary_key=True)
    person_id: int = Field(foreign_key="people.id", primary_key=True)


class Talk(SQLModel, table=True):
    __tablename__ = "talks"
    id: int | None = Field(default=None, primary_key=True)
    event_id: int = Field(foreign_key="events.id")
    title: str
    minutes: int = 0


class Event(SQLModel, table=True):
    __tablename__ = "events"
    id: int | None = Field(default=None, primary_key=True)
    title: str
    status: str
    seats: int
    starts: date | None
    featured: bool
    note: str | None
    site: int
    city_id: int | None = Field(foreign_key="cities.id")
    details: Any = Field(sa_type=JSON, nullable=True)
    photo: str | None = None
    speakers: list[Person] = Relationship(link_model=Speaker, sa_relationship_kwargs={"lazy": "selectin"})
    talks: list[Talk] = Relationship(
        cascade_delete=True, sa_relationship_kwargs={"lazy": "selectin", "order_by": "Talk.id"}
    )
