"""Dependencies that turn a list's query parameters into a statement."""

import operator
from datetime import date
from typing import Annotated

from fastapi import HTTPException, Query
from sqlmodel import select

from .database import City, Event, Person
from .schemas import Status

Ids = Annotated[list[int] | None, Query()]


def contains(column, text):
    return column.icontains(text, autoescape=True)


def any_of(column, values):
    return column.in_(values)


def is_null(column, wanted):
    return column.is_(None) if wanted else column.is_not(None)


def statement(model, sort, *filters):
    query = select(model).where(*(test(column, value) for column, test, value in filters if value is not None))
    for term in sort.split(","):
        column = model.__table__.columns.get(term.removeprefix("-"))
        if column is None:
            raise HTTPException(400, f"Cannot sort by {term}")
        query = query.order_by(column.desc() if term.startswith("-") else column)
    return query


def people(search: str | None = None, sort: str = "id", id: Ids = None):
    return statement(Person, sort, (Person.name, contains, search), (Person.id, any_of, id))


def cities(search: str | None = None, sort: str = "id", id: Ids = None, country: str | None = None):
    return statement(
        City, sort, (City.name, contains, search), (City.id, any_of, id), (City.country, operator.eq, country)
    )


def events(
    search: str | None = None,
    sort: str = "id",
    id: Ids = None,
    status: Annotated[list[Status] | None, Query()] = None,
    title__icontains: str | None = None,
    featured: bool | None = None,
    site: int | None = None,
    city: int | None = None,
    city__country: str | None = None,
    city__isnull: bool | None = None,
    note__isnull: bool | None = None,
    seats__gte: int | None = None,
    seats__lte: int | None = None,
    seats__gt: int | None = None,
    seats__lt: int | None = None,
    starts__gte: date | None = None,
    starts__lte: date | None = None,
    starts__gt: date | None = None,
    starts__lt: date | None = None,
):
    cities_in_country = select(City.id).where(City.country == city__country) if city__country else None
    return statement(
        Event,
        sort,
        (Event.title, contains, search),
        (Event.id, any_of, id),
        (Event.status, any_of, status),
        (Event.title, contains, title__icontains),
        (Event.featured, operator.eq, featured),
        (Event.site, operator.eq, site),
        (Event.city_id, operator.eq, city),
        (Event.city_id, any_of, cities_in_country),
        (Event.city_id, is_null, city__isnull),
        (Event.note, is_null, note__isnull),
        (Event.seats, operator.ge, seats__gte),
        (Event.seats, operator.le, seats__lte),
        (Event.seats, operator.gt, seats__gt),
        (Event.seats, operator.lt, seats__lt),
        (Event.starts, operator.ge, starts__gte),
        (Event.starts, operator.le, starts__lte),
        (Event.starts, operator.gt, starts__gt),
        (Event.starts, operator.lt, starts__lt),
    )
