"""Pipit's fields as Django widgets. Each wraps the native control, which stays the one that is submitted."""

from __future__ import annotations

import json
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.forms.utils import flatatt
from django.urls import reverse_lazy
from django.utils.html import format_html
from django.utils.text import format_lazy


class PipitMedia:
    css = {"all": ["pipit/django-admin.css"]}
    js = ["pipit/load.js"]


def wrap(tag: str, options: dict[str, Any], control: str) -> str:
    """Options become attributes: `per_page` is `per-page`, and a list or a dict is JSON."""
    attributes = {
        name.replace("_", "-"): json.dumps(value) if isinstance(value, (dict, list, tuple)) else value
        for name, value in options.items()
    }
    return format_html("<{0}{1}>{2}</{0}>", tag, flatatt(attributes), control)


class Chooser(forms.Select):
    """
    A foreign key. Keyword arguments are attributes of <pipit-chooser>.

    The select holds only the saved choice, so that a large table is never read. With `list_all` it holds every row,
    and can be changed without the script.
    """

    Media = PipitMedia

    def __init__(self, src: str, *, list_all: bool = False, attrs: dict | None = None, **options: Any) -> None:
        super().__init__(attrs)
        self.list_all = list_all
        self.tag_options = {"src": src, **options}

    def render(self, name: str, value: Any, attrs: dict | None = None, renderer: Any = None) -> str:
        return wrap("pipit-chooser", self.tag_options, super().render(name, value, attrs, renderer))

    def optgroups(self, name: str, value: list[str], attrs: dict | None = None) -> list:
        if self.list_all:
            return super().optgroups(name, value, attrs)
        choices = [] if self.allow_multiple_selected else [("", "---------")]
        options = [
            self.create_option(name, key, label, key in value, index, attrs=attrs)
            for index, (key, label) in enumerate(choices + self.chosen(value))
        ]
        return [(None, options, 0)]

    def chosen(self, keys: list[str]) -> list[tuple[str, str]]:
        field = self.choices.field
        try:
            rows = list(field.queryset.filter(**{f"{field.to_field_name or 'pk'}__in": [key for key in keys if key]}))
        except (OverflowError, ValidationError, ValueError):
            return []  # What was posted is no id. The field reports that.
        labels = {str(field.prepare_value(row)): field.label_from_instance(row) for row in rows}
        return [(key, labels[key]) for key in keys if key in labels]


class MultipleChooser(Chooser):
    """A many-to-many. It is no SelectMultiple, since the admin would tell the editor to hold down Control."""

    allow_multiple_selected = True
    value_from_datadict = forms.SelectMultiple.value_from_datadict
    value_omitted_from_data = forms.SelectMultiple.value_omitted_from_data


def autocomplete_url(model: type, field_name: str) -> str:
    """The admin's own endpoint for a relation, for `dialect="select2"`. The related admin needs `search_fields`."""
    return format_lazy(
        "{}?app_label={}&model_name={}&field_name={}",
        reverse_lazy("admin:autocomplete"),
        model._meta.app_label,
        model._meta.model_name,
        field_name,
    )


class Slug(forms.TextInput):
    """A slug that follows the field named `source`. Keyword arguments are attributes of <pipit-slug>."""

    Media = PipitMedia

    def __init__(self, source: str, *, attrs: dict | None = None, **options: Any) -> None:
        super().__init__({"class": "vTextField", **(attrs or {})})
        self.tag_options = {"from": {"name": source}, **options}

    def render(self, name: str, value: Any, attrs: dict | None = None, renderer: Any = None) -> str:
        return wrap("pipit-slug", self.tag_options, super().render(name, value, attrs, renderer))
