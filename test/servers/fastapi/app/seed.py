"""Makes the tables, and fills them from the JSON on standard input."""

import json
import sys

from sqlmodel import Session, SQLModel

from .database import MEDIA, City, Event, Person, engine
from .records import assign
from .schemas import EventCreate

dataset = json.load(sys.stdin)
MEDIA.mkdir()
SQLModel.metadata.create_all(engine)
with Session(engine) as session:
    session.add_all(City(**row) for row in dataset["cities"])
    session.add_all(Person(**row) for row in dataset["people"])
    events = [assign(session, Event(id=row["id"]), EventCreate(**row).model_dump()) for row in dataset["events"]]
    session.add_all(events)
    session.commit()
