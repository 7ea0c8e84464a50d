"""A record's values as text, for a user who may read a panel but not change it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from django.db.models import Model
from django.http import HttpRequest
from django.utils import timezone
from django.utils.formats import localize
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from wagtail import blocks
from wagtail.admin.panels import FieldPanel, InlinePanel, PanelGroup
from wagtail.fields import RichTextField
from wagtail.rich_text import RichText
from wagtail.utils.text import text_from_html

from ..choosers.paths import fields_along
from ..choosers.related import ForeignRecords
from ..sites import user_sites
from .link_value import LinkValue
from .restrictions.editors import Editor


@dataclass
class Entry:
    label: str
    text: str = ""
    #: An inline panel's rows.
    rows: list[list[Entry]] = field(default_factory=list)


def text_of(value: Any, request: HttpRequest) -> str:
    """Blocks are read by their values, since their templates are made for the site and may need its context."""
    if isinstance(value, LinkValue) and value.record:
        value = value.record
    if isinstance(value, Model):
        return _("Unavailable") if value in ForeignRecords(user_sites(request)) else str(value)
    if isinstance(value, RichText):
        return str(text_from_html(value.source.replace("><", "> <")))
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    if isinstance(value, datetime) and timezone.is_aware(value):
        value = timezone.localtime(value)
    if isinstance(value, blocks.StreamValue):
        return "\n".join(f"{child.block.label}: {text_of(child.value, request)}" for child in value)
    if isinstance(value, dict):
        value = list(value.values())
    if callable(getattr(value, "all", None)):
        value = list(value.all())
    if isinstance(value, Sequence) and not isinstance(value, str):
        return ", ".join(filter(None, (text_of(one, request) for one in value)))
    return "" if value is None else str(localize(value))


def field_entry(panel: Any, record: Any, request: HttpRequest) -> Entry:
    db_field = panel.db_field
    is_unsaved = db_field.many_to_many and record.pk is None
    value = None if is_unsaved else getattr(record, db_field.name, None)
    if isinstance(db_field, RichTextField):
        value = RichText(value)
    elif getattr(db_field, "choices", None):
        value = getattr(record, f"get_{db_field.name}_display")()
    return Entry(panel.heading or capfirst(db_field.verbose_name), text_of(value, request))


def is_hidden(panel: Any, editor: Editor) -> bool:
    if hasattr(panel, "hides_from"):
        return bool(panel.hides_from(editor))
    user: Any = editor.subject.request.user
    return bool(getattr(panel, "permission", None)) and not user.has_perm(panel.permission)


def walk(panels: Sequence[Any], record: Any, editor: Editor) -> Iterator[Entry]:
    for panel in panels:
        if is_hidden(panel, editor):
            continue
        if isinstance(panel, PanelGroup):
            yield from walk(panel.children, record, editor)
        elif isinstance(panel, InlinePanel):
            rows = getattr(record, panel.relation_name).all()
            yield Entry(
                panel.heading, rows=[entries_of(panel.child_edit_handler.children, row, editor) for row in rows]
            )
        elif isinstance(panel, FieldPanel) and fields_along(type(record), panel.field_name):
            yield field_entry(panel, record, editor.subject.request)


def entries_of(panels: Sequence[Any], record: Any, editor: Editor) -> list[Entry]:
    return list(walk(panels, record, editor))
