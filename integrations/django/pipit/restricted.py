"""Fields that need a permission. The form enforces it; <pipit-panel> only shows it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from copy import deepcopy
from html import unescape
from typing import TYPE_CHECKING, Any

from django import forms
from django.contrib import admin
from django.contrib.admin.widgets import FilteredSelectMultiple
from django.core import checks
from django.db.models.fields.files import FieldFile
from django.http import HttpRequest, HttpResponse
from django.utils.html import strip_tags
from django.utils.text import normalize_newlines
from django.utils.translation import gettext_lazy as _

from .choosers.field_rows import field_rows
from .choosers.links import texts_of
from .context import page_context
from .django_admin.edited import copied_record
from .django_admin.fieldsets import fields_under, fieldsets_of, is_named, not_found, require_fields
from .django_admin.panels import panels_media
from .django_admin.usual_widget import inner_widget
from .hosts import has_permission
from .markup import PipitMedia
from .permission_labels import note_restricting

if TYPE_CHECKING:
    FormBase = forms.BaseForm
    ModelFormBase = forms.BaseModelForm[Any]
    AdminBase = admin.ModelAdmin[Any]
else:
    FormBase = ModelFormBase = object
    AdminBase = admin.ModelAdmin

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
    _unmendable: Sequence[str] = ()

    def clean(self) -> dict[str, Any]:
        self.cleaned_data = super().clean() or self.cleaned_data
        for name in self.denied_fields:
            # The user could not mend a stored value that fails validation.
            is_off_offer = isinstance(self.fields[name], forms.ModelChoiceField) and name in self.changed_data
            if self.errors.pop(name, None) or is_off_offer:
                self._unmendable = [*self._unmendable, name]
            if self.was_changed(name):
                self.add_error(name, REFUSAL)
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

    find_denied: Callable[[], list[str]]
    #: Gives a form for the record that is being saved as new, if one is.
    find_original: Callable[[], Any]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        denied = self.find_denied()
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


class RestrictedAdmin(AdminBase):
    """`restricted_fieldsets` maps the name of a fieldset to the permission needed to change it."""

    Media = PipitMedia
    restricted_fieldsets: Mapping[Any, str] = {}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        note_restricting(self.restricted_fieldsets.values())

    def get_denied_fields(self, request: HttpRequest, record: Any = None) -> list[str]:
        names = [name for name, needed in self.restricted_fieldsets.items() if not has_permission(request, needed)]
        fieldsets = list(fieldsets_of(self, request, record)) if names else []
        return list(dict.fromkeys(field for name in names for field in require_fields(self, name, fieldsets)))

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form = super().get_form(request, obj, change=change, **kwargs)

        def find_original() -> Any:
            record = copied_record(request, self)
            return record and form(instance=record)

        def find_denied() -> list[str]:
            return self.get_denied_fields(request, obj or copied_record(request, self))

        finders = {"find_denied": staticmethod(find_denied), "find_original": staticmethod(find_original)}
        # The mixin comes first, so that the form's own clean() cannot skip it.
        restricted: Any = type(form.__name__, (RestrictedAdminForm, form), finders)
        # A new class makes its fields anew, without what another `get_form` has done to them.
        restricted.base_fields = form.base_fields
        return restricted

    def get_changelist_formset(self, request: HttpRequest, **kwargs: Any) -> Any:
        formset: Any = super().get_changelist_formset(request, **kwargs)
        for name in set(self.get_denied_fields(request)) & set(formset.form.base_fields):
            # A declared field is shared with other requests.
            formset.form.base_fields[name] = field = deepcopy(formset.form.base_fields[name])
            field.disabled = True
        return formset

    def render_change_form(self, request: HttpRequest, context: Any, *args: Any, **kwargs: Any) -> HttpResponse:
        rules = self.restricted_fieldsets.items()
        fieldsets = list(fieldsets_of(self, request, context.get("original") or copied_record(request, self)))
        restricted = [(permission, fields_under(name, fieldsets) or []) for name, permission in rules]
        context["media"] += panels_media(context["adminform"].form, restricted)
        # For a project's template that draws the panels itself.
        context["pipit_context"] = page_context(request)
        context["panels"] = [
            (one, next((permission for name, permission in rules if is_named(one.name, name)), None))
            for one in context["adminform"]
        ]
        response: Any = super().render_change_form(request, context, *args, **kwargs)
        templates = getattr(response, "template_name", None)
        if isinstance(templates, list) and templates[-1] == "admin/change_form.html":
            # It adds nothing, but a project may have its own version.
            response.template_name = [*templates[:-1], "pipit/change_form.html"]
        return response  # type: ignore[no-any-return]

    def check(self, **kwargs: Any) -> list[checks.CheckMessage]:
        """Fieldsets that a method makes are known only in a request."""
        is_fixed = type(self).get_fieldsets is admin.ModelAdmin.get_fieldsets
        fieldsets = self.fieldsets or [(None, {"fields": []})]
        missing = [name for name in self.restricted_fieldsets if is_fixed and fields_under(name, fieldsets) is None]
        warnings = [checks.Warning(not_found(self, name), obj=type(self), id="pipit.W004") for name in missing]
        return [*super().check(**kwargs), *warnings]
