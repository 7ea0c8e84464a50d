"""What `manage.py pipit_report` says of a relation."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from django.db.models import Model


@dataclass(frozen=True, order=True)
class Finding:
    #: Such as `blog.BlogPage.body.quote.author`.
    relation: str
    #: The admin that has it in a form.
    admin: str
    target: str
    widget: str
    #: Why the widget is not Pipit's. Empty if it is.
    reason: str = ""


def finding(relation: str, admin: str, target: type[Model], widget: Any, reason: str = "") -> Finding:
    kind = type(widget)
    name = f"pipit.{kind.__name__}" if kind.__module__ == "pipit.widgets" else kind.__name__
    return Finding(relation, admin, target._meta.label, name if widget else "none", reason)
