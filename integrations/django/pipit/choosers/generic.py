"""A generic foreign key in one form: a hidden field for the content type, and a chooser for the id."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from django import forms
from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.db.models import Model

from .guard import NOT_OFFERED
from .kinds import RecordKind
from .links import stored_values
from .stored import stored_picks

#: Models, or their labels, each with the options of its kind.
Models = Mapping[type[Model] | str, Mapping[str, Any]]


def generic_key_of(model: type[Model], id_name: str) -> Any:
    for key in model._meta.private_fields:
        if getattr(key, "fk_field", None) == id_name:
            return key
    raise ImproperlyConfigured(
        f'GenericChooser is for the id field of a GenericForeignKey, and "{id_name}" of {model.__name__} is none.'
    )


def text_of(value: Any) -> str:
    return "" if value is None else str(value.pk if isinstance(value, Model) else value)


class GenericPick:
    def __init__(self, form: Any, id_name: str, models: Models) -> None:
        key = generic_key_of(form._meta.model, id_name)
        self.form, self.id_name, self.type_name = form, id_name, key.ct_field
        if self.type_name not in form.fields:
            raise ImproperlyConfigured(f'The GenericChooser of "{id_name}" needs "{self.type_name}" in its form too.')
        self.type_field, self.id_field = form.fields[self.type_name], form.fields[id_name]
        types = self.type_field.queryset.model.objects
        #: By the id of their content type.
        self.kinds: dict[str, RecordKind] = {}
        for model, options in models.items():
            kind = RecordKind(model, options)
            self.kinds[str(types.get_for_model(kind.model, key.for_concrete_model).pk)] = kind
        self.stored = ("", "")
        self.note_stored(None if form.instance._state.adding else form.instance)
        self._make_one_field()

    def note_stored(self, record: Model | None) -> None:
        """The record whose pick stays, though this user could not have made it."""
        if record:
            type_key = record.serializable_value(self.type_name)
            self.stored = (text_of(type_key), text_of(getattr(record, self.id_name)))
        name, key = self.stored
        for kind in self.kinds.values():
            kind.stand_in(self.form, self.id_name, key if kind is self.kinds.get(name) else None)

    def note_original(self, record: Model) -> None:
        """The same for the record that "Save as new" copies, of which a new instance's field knows nothing."""
        self.note_stored(record)
        name, key = self.stored
        if name in self.kinds:
            stored_picks().add(self.kinds[name].model, key, partial(stored_values, record))

    def _make_one_field(self) -> None:
        """Nobody sees the hidden field, so the chooser has its errors, and the two are locked together."""
        type_field, id_field = self.type_field, self.id_field
        id_field.required = id_field.widget.is_required = id_field.required or type_field.required
        id_field.validators = [*id_field.validators, self.check]
        type_field.widget, type_field.required = forms.HiddenInput(), False
        type_field.disabled |= id_field.disabled
        self.form.full_clean = partial(self._clean_as_one, self.form.full_clean)
        denied = getattr(self.form, "denied_fields", ())
        if self.id_name in denied or self.type_name in denied:
            self.form.denied_fields = list(dict.fromkeys([*denied, self.id_name, self.type_name]))

    def _clean_as_one(self, full_clean: Callable[[], None]) -> None:
        full_clean()
        errors = self.form.errors
        if self.type_name in errors:
            errors.setdefault(self.id_name, errors.pop(self.type_name))

    def _allowed_kinds(self) -> dict[str, RecordKind]:
        """The content type's field may take fewer, as by `limit_choices_to`."""
        allowed = set(map(str, self.type_field.queryset.filter(pk__in=self.kinds).values_list("pk", flat=True)))
        return {name: kind for name, kind in self.kinds.items() if name in allowed}

    def check(self, value: Any) -> None:
        bound = self.form[self.type_name]
        name, key = text_of(bound.initial if self.type_field.disabled else bound.data), text_of(value)
        kind = self._allowed_kinds().get(name)
        if kind:
            kind.check(key, kind.offer.links_of(kind.field))
        elif (name, key) != self.stored:
            raise ValidationError(NOT_OFFERED, code="invalid_choice")

    def attributes(self) -> dict[str, Any]:
        """A kind that the user may not list has no tab, unless the stored pick is of it, or there would be none."""
        kinds = self._allowed_kinds()
        shown = {name: kind for name, kind in kinds.items() if name == self.stored[0] or kind.is_open()} or kinds
        return {"kinds": [kind.describe(name) for name, kind in shown.items()], "kind_field": {"name": self.type_name}}
