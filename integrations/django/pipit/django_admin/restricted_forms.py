"""Forms that never write the fields that a user is denied."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from html import unescape
from typing import TYPE_CHECKING, Any

from django import forms
from django.contrib.admin.widgets import FilteredSelectMultiple
from django.db.models.fields.files import FieldFile
from django.utils.html import strip_tags
from django.utils.text import normalize_newlines
from django.utils.translation import gettext_lazy as _

from ..choosers.field_rows import field_rows
from ..choosers.links import texts_of
from .panels import control_names
from .usual_widget import inner_widget

if TYPE_CHECKING:
    FormBase = forms.BaseForm
    ModelFormBase = forms.BaseModelForm[Any]
else:
    FormBase = ModelFormBase = object

REFUSAL = _("You do not have permission to change this field.")


def letters_in(rich_text: str | None) -> str:
    return "".join(unescape(strip_tags(rich_text or "")).split())


def stored_keys(bound: forms.BoundField) -> set[str]:
    return set(texts_of(bound.field.prepare_value(bound.initial)))


def has_other_picks(bound: Any) -> bool:
    """A select cannot send back a stored pick that its field no longer offers."""
    stored, sent = stored_keys(bound), set(texts_of(bound.data))
    left_out = field_rows(bound.field).filter(**{f"{bound.field.to_field_name or 'pk'}__in": stored - sent})
    return bool(sent - stored) or left_out.exists()


def list_stored_picks(bound: Any) -> None:
    """In place of the admin's two boxes, which select their picks only on submit, when a panel would undo that."""
    stored, field = stored_keys(bound), bound.field
    field.widget = forms.SelectMultiple(field.widget.attrs, [one for one in field.choices if str(one[0]) in stored])


class RestrictedFields(FormBase):
    """A ModelForm mixin. It never writes `denied_fields`, and refuses a submission that changes one."""

    denied_fields: Sequence[str] = ()
    #: Those of them that are not on the page at all.
    absent_fields: Sequence[str] = ()
    _unmendable: Sequence[str] = ()

    def clean(self) -> dict[str, Any]:
        self.cleaned_data = super().clean() or self.cleaned_data
        for name in self.denied_fields:
            # The user could not mend a stored value that fails validation.
            is_off_offer = isinstance(self.fields[name], forms.ModelChoiceField) and name in self.changed_data
            if self.errors.pop(name, None) or is_off_offer:
                self._unmendable = [*self._unmendable, name]
            if name not in self.absent_fields:
                if self.was_changed(name):
                    self.add_error(name, REFUSAL)
            elif any(one in self.data or one in self.files for one in control_names(self[name])) and self.was_changed(
                name
            ):
                self.add_error(None, f"{self[name].label}: {REFUSAL}")
            self.show_stored_value(name)
            self.cleaned_data.pop(name, None)
        return self.cleaned_data

    def _get_validation_exclusions(self) -> set[str]:
        return {*super()._get_validation_exclusions(), *self._unmendable}  # type: ignore[misc]

    def was_changed(self, name: str) -> bool:
        field = self.fields[name]
        stored, sent = self[name].initial, self[name].data
        # Wagtail's editors rewrite markup that nobody has touched. A StreamField may hold any number of them.
        if hasattr(field, "block"):
            return False
        if hasattr(field.widget, "accepts_features"):
            return letters_in(stored) != letters_in(sent)
        if isinstance(stored, str) and isinstance(sent, str):
            # A browser sends every line break as CRLF.
            return normalize_newlines(stored).strip() != normalize_newlines(sent).strip()
        if isinstance(field, forms.ModelChoiceField) and name in self.changed_data:
            return has_other_picks(self[name])
        return name in self.changed_data

    def show_stored_value(self, name: str) -> None:
        """The user cannot correct a locked field, which a colleague may have changed since the page was opened."""
        self.fields[name].bound_data = lambda data, initial: initial  # type: ignore[method-assign]


class RestrictedAdminForm(RestrictedFields, ModelFormBase):
    """It asks what is denied only when it is made, since the admin's `get_fieldsets` may itself call `get_form`."""

    #: Gives the denied fields, and those of them that are absent.
    find_denied: Callable[[], tuple[list[str], list[str]]]
    #: Gives a form for the record that is being saved as new, if one is.
    find_original: Callable[[], Any]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        denied, self.absent_fields = self.find_denied()
        if kwargs.get("initial"):
            # The admin takes these from the URL. Shown in a locked field, one would be refused as a change.
            kwargs["initial"] = {name: value for name, value in kwargs["initial"].items() if name not in denied}
        super().__init__(*args, **kwargs)
        self.denied_fields = [name for name in denied if name in self.fields]
        self._original: Any = self.find_original() if self.denied_fields else None
        if self._original is not None:
            self.initial = {**self.initial, **{name: self._original[name].initial for name in self._copied_fields()}}
        for name in self.denied_fields:
            if isinstance(inner_widget(self.fields[name]), FilteredSelectMultiple):
                list_stored_picks(self[name])

    def _copied_fields(self) -> list[str]:
        return [name for name in self.denied_fields if name in self._original.fields]

    def clean(self) -> dict[str, Any]:
        cleaned = super().clean()
        if self._original is not None:
            self._copy_values(self._original.instance)
        return cleaned

    def _copy_values(self, record: Any) -> None:
        """From the database, and not from what was posted. A unique value cannot be had twice."""
        names = self._copied_fields()
        for field in record._meta.fields:
            if field.name in names and not field.unique:
                value = getattr(record, field.attname)
                setattr(self.instance, field.attname, value.name if isinstance(value, FieldFile) else value)
        for field in record._meta.many_to_many:
            if field.name in names:
                self.cleaned_data[field.name] = field.value_from_object(record)
