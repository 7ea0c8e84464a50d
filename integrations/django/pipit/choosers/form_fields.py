"""A Django form as <pipit-form> meets it: described as Django REST Framework would, and filled from JSON."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from django import forms
from django.core.exceptions import ImproperlyConfigured

#: The first that fits counts, so a subclass comes before its base.
TYPES: list[tuple[Any, str]] = [
    ((forms.MultipleChoiceField, forms.ModelMultipleChoiceField), "multiple choice"),
    (forms.ChoiceField, "choice"),
    (forms.ImageField, "image upload"),
    (forms.FileField, "file upload"),
    (forms.BooleanField, "boolean"),
    (forms.DecimalField, "decimal"),
    (forms.FloatField, "float"),
    (forms.IntegerField, "integer"),
    (forms.DateTimeField, "datetime"),
    (forms.DateField, "date"),
    (forms.TimeField, "time"),
    (forms.EmailField, "email"),
    (forms.URLField, "url"),
    (forms.SlugField, "slug"),
    (forms.JSONField, "nested object"),
    ((forms.CharField, forms.DurationField), "string"),
]

#: The element gives text with no limit several lines.
ONE_LINE = 10_000


def type_of(field: forms.Field) -> str | None:
    """Nothing for a field that needs its own widget, as rich text and a StreamField do."""
    if isinstance(field.widget, forms.MultiWidget) or hasattr(field.widget, "accepts_features"):
        return None
    return next((name for kind, name in TYPES if isinstance(field, kind)), None)


def require_type(name: str, field: forms.Field) -> str:
    kind = type_of(field)
    if not kind:
        raise ImproperlyConfigured(f'A chooser\'s form cannot show "{name}", which needs a widget of its own.')
    return kind


def describe_field(name: str, field: Any) -> dict[str, Any]:
    kind = require_type(name, field)
    is_one_line = kind == "string" and not isinstance(field.widget, forms.Textarea)
    described = {
        "type": kind,
        "label": field.label,
        "help_text": field.help_text or None,
        "required": field.required and field.initial is None,
        "max_length": getattr(field, "max_length", None) or (ONE_LINE if is_one_line else None),
        **{bound: getattr(field, bound, None) for bound in ["min_value", "max_value"]},
    }
    if isinstance(field.initial, (str, int)) and kind != "multiple choice":
        described["default"] = str(field.initial) if kind == "choice" else field.initial
    if kind.endswith("choice"):
        groups = (label if isinstance(label, (list, tuple)) else [(key, label)] for key, label in field.choices)
        choices = [(str(key), label) for group in groups for key, label in group]
        described["choices"] = [{"value": key, "display_name": label} for key, label in choices if key]
    return {key: value for key, value in described.items() if value is not None}


def describe_fields(fields: Mapping[str, forms.Field]) -> dict[str, Any]:
    return {name: describe_field(name, field) for name, field in fields.items() if not field.widget.is_hidden}


def data_for(fields: Mapping[str, forms.Field], sent: Any) -> dict[str, Any]:
    """`sent` is a JSON object or a multipart body. A field that it leaves out has its default."""
    is_multipart = hasattr(sent, "getlist")
    data = {}
    for name, field in fields.items():
        if name not in sent:
            value = field.prepare_value(field.initial() if callable(field.initial) else field.initial)
        elif is_multipart:
            value = sent.getlist(name) if type_of(field) == "multiple choice" else sent[name]
        else:
            value = json.dumps(sent[name]) if isinstance(field, forms.JSONField) else as_posted(sent[name])
        if value is not None:
            data[name] = value
    return data


def as_posted(value: Any) -> Any:
    """Form fields expect text, as a browser sends it."""
    if isinstance(value, list):
        return [str(one) for one in value]
    return value if value is None or isinstance(value, bool) else str(value)
