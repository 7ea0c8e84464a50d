"""What the two admins share: the models, their rows, and the replies of a small API."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from sqlalchemy import ForeignKey, create_engine, select
from sqlalchemy.orm import DeclarativeBase, Mapped, Session, mapped_column, relationship
from wtforms import Field, Form, ValidationError

HERE = Path(__file__).parent
PIPIT = (HERE / "../../../dist/browser").resolve()
DATABASE_URL = f"sqlite:///{os.environ['DATABASE']}"
CHOOSER = {"src": "/api/cities/", "linked_fields": {"country": {"name": "country", "blank": "__None"}}}

engine = create_engine(DATABASE_URL)


class Base(DeclarativeBase):
    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str]

    def __str__(self) -> str:
        return self.name


class Country(Base):
    __tablename__ = "country"


class City(Base):
    __tablename__ = "city"
    country_id: Mapped[int] = mapped_column(ForeignKey("country.id"))


class Fair(Base):
    __tablename__ = "fair"
    country_id: Mapped[int | None] = mapped_column(ForeignKey("country.id"))
    country: Mapped[Country | None] = relationship()
    city_id: Mapped[int | None] = mapped_column(ForeignKey("city.id"))
    city: Mapped[City | None] = relationship()


def not_bonn(form: Form, field: Field) -> None:
    if field.raw_data == ["5"]:
        raise ValidationError("Bonn is fully booked.")


def cities(query: Mapping[str, str]) -> list[dict[str, Any]]:
    wanted = select(City).where(City.name.icontains(query.get("search", "")))
    if "country" in query:
        wanted = wanted.where(City.country_id == query["country"])
    with Session(engine) as session:
        return [{"id": city.id, "name": city.name, "country": city.country_id} for city in session.scalars(wanted)]


def city(key: int) -> dict[str, Any]:
    return next(row for row in cities({}) if row["id"] == key)


Base.metadata.create_all(engine)
with Session(engine) as seeding, seeding.begin():
    seeding.add_all([Country(name="France"), Country(name="Germany"), Fair(name="Spring fair")])
    seeding.add_all(City(name=name, country_id=1) for name in ["Paris", "Lyon", "Nantes"])
    seeding.add_all(City(name=name, country_id=2) for name in ["Berlin", "Bonn"])
