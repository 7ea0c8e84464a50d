"""Tells the page which controls are restricted. A script wraps them, since a theme may draw fieldsets in any way."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from django import forms
from django.utils.html import json_script

from .media import ADMIN_MEDIA


def control_names(bound: forms.BoundField) -> Iterator[str]:
    widget = bound.field.widget
    yield from (bound.html_name + suffix for suffix in getattr(widget, "widgets_names", [""]))
    if isinstance(widget, forms.ClearableFileInput):
        yield widget.clear_checkbox_name(bound.html_name)


@dataclass(frozen=True, eq=False)
class PanelsScript:
    """An entry of a `Media`, which every change form writes."""

    panels: list[dict[str, Any]]

    def __html__(self) -> str:
        return json_script(self.panels, "pipit-restricted-fields")


def panels_media(form: forms.BaseForm, restricted: Iterable[tuple[dict[str, Any], Sequence[str]]]) -> forms.Media:
    """`restricted` has each panel's attributes with its fields."""
    panels = [
        {
            **attributes,
            "names": [one for name in fields if name in form.fields for one in control_names(form[name])],
        }
        for attributes, fields in restricted
    ]
    entries: Any = [PanelsScript(panels), "pipit/django-restricted.js"]
    return ADMIN_MEDIA + forms.Media(js=entries)
