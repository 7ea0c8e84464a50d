from fastapi import HTTPException

from .database import City, Person, Talk


def get_or_404(session, model, id):
    record = session.get(model, id)
    if record is None:
        raise HTTPException(404, f"{model.__name__} not found")
    return record


def assign(session, event, values):
    if "city" in values:
        city = values.pop("city")
        event.city_id = None if city is None else get_or_404(session, City, city).id
    if "speakers" in values:
        event.speakers = [get_or_404(session, Person, id) for id in set(values.pop("speakers"))]
    if "talks" in values:
        event.talks = [Talk(**talk) for talk in values.pop("talks")]
    for name, value in values.items():
        setattr(event, name, value)
    return event


def save(session, record):
    session.add(record)
    session.commit()
    session.refresh(record)
    return record
