import json
import sys

from sqlmodel import Session, SQLModel

from .database import DATA_FOLDER, engine, store
from .models import Author, Book, BookCreate, Country, Publisher

rows = json.load(sys.stdin)
(DATA_FOLDER / "media").mkdir()
SQLModel.metadata.create_all(engine)
with Session(engine) as db:
    for model, name in ((Country, "countries"), (Publisher, "publishers"), (Author, "authors")):
        db.add_all(model.model_validate(row) for row in rows[name])
    for row in rows["books"]:
        store(db, Book(), BookCreate(**row, author_ids=row["authors"]).model_dump())
