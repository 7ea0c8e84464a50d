from __future__ import annotations

from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.db.models import Model
from django.utils.module_loading import import_string

from ..hosts import host
from .chooser import ModelChooser

_choosers: dict[str, ModelChooser] = {}


def register_chooser(model: type[Model], **options: Any) -> ModelChooser:
    """
    Gives a model a JSON endpoint for Pipit's widgets. The options are those of `Declaration`.

    Registering a model again replaces its chooser, unless the new one has a `name` of its own.
    """
    if not (isinstance(model, type) and issubclass(model, Model)):
        raise ImproperlyConfigured(f"register_chooser takes a model class, not {model!r}.")
    chooser: ModelChooser = import_string(host().chooser_class(model))(model, **options)
    _choosers[chooser.name] = chooser
    return chooser


def all_choosers() -> list[ModelChooser]:
    return list(_choosers.values())


def chooser_named(name: str) -> ModelChooser | None:
    return _choosers.get(name)


def _nearest(model: type[Model], choosers: list[ModelChooser]) -> ModelChooser | None:
    """One for the model itself, else for the nearest model that it extends."""
    return next(
        (one for base in model.mro() for one in choosers if one.model is base and one.declared.serves(model)), None
    )


def find_chooser(model: type[Model]) -> ModelChooser | None:
    return _nearest(model, sorted(all_choosers(), key=lambda one: one.name != one.model._meta.label_lower))


def default_chooser(model: type[Model]) -> ModelChooser | None:
    return _nearest(model, [one for one in all_choosers() if one.declared.default])
