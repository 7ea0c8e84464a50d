"""Pipit's part in every model form, once all of its constructors have run."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .hosts import host
from .scoping.forms import scoping_of
from .widgets import GenericChooser


def build_form(construct: Callable[..., Any], form_class: type, /, *args: Any, **kwargs: Any) -> Any:
    form = construct(form_class, *args, **kwargs)
    scoping = scoping_of(form)
    # Rules and choosers go by the record's site, and a field that is narrowed first would get no chooser.
    if scoping:
        scoping.place()
    for name, field in form.fields.items():
        if isinstance(field.widget, GenericChooser):
            field.widget.join(form, name)
    host().form_built(form)
    if scoping:
        scoping.confine()
    return form
