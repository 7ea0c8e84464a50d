from pathlib import Path
from typing import Annotated
from uuid import uuid4

from fastapi import APIRouter, Depends, FastAPI, HTTPException, Query, UploadFile
from fastapi.security import HTTPBearer
from fastapi.staticfiles import StaticFiles
from fastapi_pagination import Page, add_pagination
from fastapi_pagination.ext.sqlmodel import paginate
from sqlalchemy import Select
from sqlmodel import Session

from . import queries
from .database import MEDIA, City, Event, Person, engine
from .records import assign, get_or_404, save
from .schemas import EventCreate, EventPublic, EventUpdate


def get_session():
    with Session(engine) as session:
        yield session


SessionDep = Annotated[Session, Depends(get_session)]


def refuse_everyone(token: Annotated[object, Depends(HTTPBearer())]):
    raise HTTPException(403, "Not enough permissions")


def reading(model, schema, build_query, paged):
    router = APIRouter()
    QueryDep = Annotated[Select, Depends(build_query)]

    if paged:

        @router.get("/", response_model=Page[schema])
        def read_page(session: SessionDep, query: QueryDep):
            return paginate(session, query)
    else:

        @router.get("/", response_model=list[schema])
        def read_rows(session: SessionDep, query: QueryDep, skip: int = 0, limit: Annotated[int, Query(le=100)] = 100):
            return session.exec(query.offset(skip).limit(limit)).all()

    @router.get("/{id}", response_model=schema)
    def read_row(session: SessionDep, id: int):
        return get_or_404(session, model, id)

    return router


def events(paged):
    router = reading(Event, EventPublic, queries.events, paged)

    @router.post("/", response_model=EventPublic)
    def create_event(session: SessionDep, event: EventCreate):
        return save(session, assign(session, Event(), event.model_dump()))

    @router.patch("/{id}", response_model=EventPublic)
    def update_event(session: SessionDep, id: int, changes: EventUpdate):
        return save(session, assign(session, get_or_404(session, Event, id), changes.model_dump(exclude_unset=True)))

    @router.delete("/{id}")
    def delete_event(session: SessionDep, id: int):
        session.delete(get_or_404(session, Event, id))
        session.commit()
        return {"ok": True}

    @router.post("/{id}/photo", response_model=EventPublic)
    def upload_photo(session: SessionDep, id: int, file: UploadFile):
        event = get_or_404(session, Event, id)
        event.photo = uuid4().hex + Path(file.filename).suffix
        (MEDIA / event.photo).write_bytes(file.file.read())
        return save(session, event)

    @router.delete("/{id}/photo", response_model=EventPublic)
    def delete_photo(session: SessionDep, id: int):
        event = get_or_404(session, Event, id)
        event.photo = None
        return save(session, event)

    return router


def template_events():
    """As FastAPI's project template has its items, but with the tutorial's PUT, which replaces the record."""
    router = APIRouter()

    @router.get("/")
    def read_events(
        session: SessionDep, query: Annotated[Select, Depends(queries.events)], skip: int = 0, limit: int = 100
    ):
        rows = [EventPublic.model_validate(row) for row in session.exec(query)]
        return {"data": rows[skip : skip + limit], "count": len(rows)}

    @router.get("/{id}", response_model=EventPublic)
    def read_event(session: SessionDep, id: int):
        return get_or_404(session, Event, id)

    @router.put("/{id}", response_model=EventPublic)
    def replace_event(session: SessionDep, id: int, event: EventCreate):
        return save(session, assign(session, get_or_404(session, Event, id), event.model_dump()))

    return router


app = FastAPI(telemetry={"tracing": False, "metrics": False, "logs": False, "auto_configure": False})
for prefix, paged in {"": False, "/paged": True}.items():
    app.include_router(events(paged), prefix=f"{prefix}/events")
    app.include_router(reading(City, City, queries.cities, paged), prefix=f"{prefix}/cities")
    app.include_router(reading(Person, Person, queries.people, paged), prefix=f"{prefix}/people")
app.include_router(events(paged=False), prefix="/private/events", dependencies=[Depends(refuse_everyone)])
app.include_router(template_events(), prefix="/template/events")
app.mount("/media", StaticFiles(directory=MEDIA))
add_pagination(app)
