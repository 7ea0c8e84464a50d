import os
from pathlib import Path
from typing import Annotated

from fastapi import Depends, HTTPException
from sqlmodel import Session, create_engine

from .models import Author, Chapter

DATA_FOLDER = Path(os.environ["DATA_FOLDER"])
engine = create_engine(f"sqlite:///{DATA_FOLDER}/db.sqlite3", connect_args={"check_same_thread": False})


def get_session():
    with Session(engine) as session:
        yield session


Db = Annotated[Session, Depends(get_session)]


def find(db, model, key):
    if record := db.get(model, key):
        return record
    raise HTTPException(404, "Not found")


def store(db, record, values):
    if "author_ids" in values:
        record.authors = [find(db, Author, key) for key in values.pop("author_ids")]
    if "chapters" in values:
        record.chapters = [Chapter(**chapter) for chapter in values.pop("chapters")]
    db.add(record.sqlmodel_update(values))
    db.commit()
    db.refresh(record)
    return record


def delete(db, model, key):
    db.delete(find(db, model, key))
    db.commit()
