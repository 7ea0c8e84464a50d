"""Changes a record through a chooser that is `editable`."""

from __future__ import annotations

from collections.abc import Container, Mapping
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Model

from ..hosts import host
from .columns import plain
from .creator import Creator
from .form_fields import data_for
from .paths import fields_along, value_at


class Updater(Creator):
    """It takes only the declared fields, so a record keeps its site and its place in the list."""

    #: The record as an editor works on it, which may be a draft.
    record: Any

    def open(self, record: Model) -> bool:
        """Gives whether the user may change it."""
        self.record = host().editable_version(record)
        declared = self.declared
        return (
            declared.editable
            and declared.can_be_edited
            and declared.has_form
            and host().may_change(self.viewer.request, self.record)
        )

    def unbound_form(self, sent: Mapping[str, Any]) -> Any:
        return self.declared.form_with()(instance=self.record)

    def place(self, form: Any, sent: Mapping[str, Any]) -> None:
        """It has its site already."""

    def values(self, foreign: Container[Model]) -> dict[str, Any]:
        """Those that the form starts with."""
        names = [name for name in self.form({}).fields if fields_along(self.model, name)]
        return {name: plain(value_at(self.record, name, foreign)) for name in names}

    def update(self, sent: Mapping[str, Any], files: Mapping[str, Any], foreign: Container[Model]) -> Model:
        """What is not sent stays. Raises ValidationError, with messages by field."""
        form = self.form(sent)
        data = data_for(form.fields, sent)
        for name, field in form.fields.items():
            field.disabled |= name not in sent and name not in files
            if field.disabled and isinstance(field, forms.ModelChoiceField):
                field.queryset = field.queryset.model._base_manager.all()  # type: ignore[union-attr]
            if isinstance(field, forms.FileField) and name in sent and not sent[name]:
                data[f"{name}-clear"] = "on"
        hidden = {
            name: self.hidden_picks(name, foreign)
            for name, field in form.fields.items()
            if isinstance(field, forms.ModelMultipleChoiceField)
        }
        form.data, form.files, form.is_bound = data, files, True
        if not form.is_valid():
            raise ValidationError(form.errors.as_data())
        for name, picks in hidden.items():
            form.cleaned_data[name] = list(dict.fromkeys([*form.cleaned_data[name], *picks]))
        with transaction.atomic():
            self.check_whole(form)
            return self.require_visible(host().store(self.viewer.request, form))

    def hidden_picks(self, name: str, foreign: Container[Model]) -> list[Model]:
        """The user was not shown these, and so has not removed them."""
        return [one for one in value_at(self.record, name) if one in foreign] if fields_along(self.model, name) else []
