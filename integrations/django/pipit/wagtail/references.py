"""Finds the picks in a draft: in its fields, its rows and its blocks, each with the fields around it."""

from __future__ import annotations

from collections.abc import Collection
from functools import partial
from typing import Any

from django.db.models import Model
from modelcluster.models import get_all_child_relations
from wagtail import blocks
from wagtail.fields import StreamField

from ..choosers.links import stored_values, texts_of
from ..choosers.stored import Neighbours, StoredPicks, stored_picks
from .link_value import LinkValue


def nearest_in_struct(struct: Any, outer: Neighbours, name: str) -> list[str] | None:
    return texts_of(struct[name] or None) if name in struct else outer(name)


def note_block(picks: StoredPicks, block: Any, value: Any, around: Neighbours) -> None:
    if isinstance(value, blocks.StructValue):
        for name, child in block.child_blocks.items():
            note_block(picks, child, value.get(name), partial(nearest_in_struct, value, around))
    elif isinstance(block, (blocks.BaseStreamBlock, blocks.ListBlock)):
        for bound in getattr(value, "bound_blocks", value or []):
            note_block(picks, bound.block, bound.value, around)
    elif isinstance(value, LinkValue):
        block.note_stored(picks, value, around)
    elif isinstance(value, Model):
        picks.add(type(value), value.pk, around)
    elif hasattr(value, "rows"):
        # A typed table, which does not report its references.
        for cell in (cell for row in value.rows for cell in row):
            note_block(picks, cell.block, cell.value, around)
    elif value is not None and not isinstance(block, blocks.FieldBlock):
        for model, key, *_paths in block.extract_references(value):
            picks.add(model, key, around)


def note_record(picks: StoredPicks, record: Any, outer: Neighbours, only: Collection[str] | None = None) -> None:
    # The form is about to change the record.
    values = {field.name: stored_values(record, field.name) for field in simple_fields(record)}

    def around(name: str) -> list[str] | None:
        return values[name] if name in values else outer(name)

    for field in [*record._meta.fields, *record._meta.many_to_many]:
        if only is not None and field.name not in only:
            continue
        if isinstance(field, StreamField):
            note_block(picks, field.stream_block, getattr(record, field.name), around)
        elif field.is_relation:
            for key in values.get(field.name) or []:
                picks.add(field.related_model, key, around)
    for relation in get_all_child_relations(record):
        if only is None or relation.get_accessor_name() in only:
            for row in getattr(record, relation.get_accessor_name()).all():
                note_record(picks, row, around)


def simple_fields(record: Any) -> list[Any]:
    return [field for field in [*record._meta.fields, *record._meta.many_to_many] if not isinstance(field, StreamField)]


def note_stored(form: Any, record: Any) -> None:
    """Restricted fields are left out: their picks are not the user's to see, or to use elsewhere."""
    note = partial(
        note_record, record=record, outer=lambda name: None, only=[*form.fields, *getattr(form, "formsets", [])]
    )
    if form.is_bound:
        note(stored_picks())
    else:
        stored_picks().add_later(note)
