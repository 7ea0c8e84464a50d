"""What a draft pointed to before this edit. Neither a block nor a row that was never published knows its own past."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import Any

from django.db.models import Model
from modelcluster.models import get_all_child_relations
from wagtail.fields import StreamField

from ..choosers.guard import stored_references
from ..choosers.links import stored_values
from ..middleware import current_request


def references_in(record: Any, only: Collection[str] | None = None) -> Iterator[tuple[type[Model], str]]:
    for field in [*record._meta.fields, *record._meta.many_to_many]:
        if only is not None and field.name not in only:
            continue
        if isinstance(field, StreamField):
            yield from ((model, key) for model, key, *_paths in field.extract_references(getattr(record, field.name)))
        elif field.is_relation:
            yield from ((field.related_model, key) for key in stored_values(record, field.name) or [])
    for relation in get_all_child_relations(record):
        if only is None or relation.get_accessor_name() in only:
            for row in getattr(record, relation.get_accessor_name()).all():
                yield from references_in(row)


def note_stored(form: Any) -> None:
    request = current_request()
    if request and form.is_bound and form.instance.pk is not None:
        stored_references(request).update(references_in(form.instance, [*form.fields, *form.formsets]))
