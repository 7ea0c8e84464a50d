from django.core.exceptions import FieldError
from django.db import transaction
from django.shortcuts import get_object_or_404
from ninja import File, Form, NinjaAPI, Query, Router, Status, UploadedFile
from ninja.errors import HttpError
from ninja.pagination import CursorPagination, PageNumberPagination, paginate
from ninja.security import HttpBearer

from events.models import City, Event, Person, Site

from .ninja_schemas import CityFilter, CityOut, EventFilter, EventIn, EventOut, EventPatch, NamedFilter, PersonOut

EVENTS = Event.objects.prefetch_related("speakers", "talks")


class RefuseEveryone(HttpBearer):
    def authenticate(self, request, token):
        return None


@transaction.atomic
def save(event, payload, photo=None):
    values = payload.model_dump(exclude_unset=True)
    speakers, talks = values.pop("speakers", None), values.pop("talks", None)
    for name, model in {"site": Site, "city": City}.items():
        if values.get(name) is not None:
            values[name] = get_object_or_404(model, id=values[name])
    for name, value in values.items():
        setattr(event, name, value)
    if photo:
        event.photo = photo
    event.save()
    if speakers is not None:
        event.speakers.set([get_object_or_404(Person, id=id) for id in speakers])
    if talks is not None:
        event.replace_talks(talks)
    return event


def reading(rows, schema, filter_schema, paged):
    router = Router()

    @router.get("", response=list[schema])
    @paged
    def list_rows(request, filters: Query[filter_schema], ordering: str = "id"):
        try:
            return filters.filter(rows).order_by(*ordering.split(","))
        except FieldError as error:
            raise HttpError(400, f"Cannot order by {ordering}") from error

    @router.get("/{id}", response=schema)
    def get_row(request, id: int):
        return get_object_or_404(rows, id=id)

    return router


def json_writing(router):
    @router.post("", response={201: EventOut})
    def create_event(request, payload: EventIn):
        return Status(201, save(Event(), payload))

    @router.patch("/{id}", response=EventOut)
    def update_event(request, id: int, payload: EventPatch):
        return save(get_object_or_404(Event, id=id), payload)

    @router.post("/{id}/photo", response=EventOut)
    def upload_photo(request, id: int, file: File[UploadedFile]):
        event = get_object_or_404(Event, id=id)
        event.photo.save(file.name, file)
        return event

    @router.delete("/{id}/photo", response={204: None})
    def delete_photo(request, id: int):
        get_object_or_404(Event, id=id).photo.delete()
        return Status(204, None)


def multipart_writing(create_schema, patch_schema):
    """An operation that takes a file reads only multipart, so these cannot share the JSON operations' URLs."""

    def add_to(router):
        @router.post("", response={201: EventOut})
        def create_event(request, payload: create_schema, photo: File[UploadedFile] = None):
            return Status(201, save(Event(), payload, photo))

        @router.patch("/{id}", response=EventOut)
        def update_event(request, id: int, payload: patch_schema, photo: File[UploadedFile] = None):
            return save(get_object_or_404(Event, id=id), payload, photo)

    return add_to


def events(paged, add_writing=json_writing):
    router = reading(EVENTS, EventOut, EventFilter, paged)
    add_writing(router)

    @router.delete("/{id}", response={204: None})
    def delete_event(request, id: int):
        get_object_or_404(Event, id=id).delete()
        return Status(204, None)

    return router


api = NinjaAPI()
for prefix, paged in {"": paginate, "paged/": paginate(PageNumberPagination), "unpaged/": lambda view: view}.items():
    api.add_router(f"{prefix}events", events(paged))
    api.add_router(f"{prefix}cities", reading(City.objects.all(), CityOut, CityFilter, paged))
    api.add_router(f"{prefix}people", reading(Person.objects.all(), PersonOut, NamedFilter, paged))
api.add_router("cursor/events", events(paginate(CursorPagination, ordering=("id",))))
api.add_router("multipart/events", events(paginate, multipart_writing(EventIn, EventPatch)))
api.add_router("form/events", events(paginate, multipart_writing(Form[EventIn], Form[EventPatch])))
api.add_router("private/events", events(paginate), auth=RefuseEveryone())
