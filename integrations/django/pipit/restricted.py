"""Fields that need a permission. The form enforces it; <pipit-panel> only shows it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from html import unescape
from typing import TYPE_CHECKING, Any

from django import forms
from django.contrib import admin
from django.contrib.admin.utils import flatten_fieldsets
from django.http import HttpRequest, HttpResponse
from django.utils.html import strip_tags
from django.utils.text import normalize_newlines
from django.utils.translation import gettext_lazy as _

from .context import page_context
from .hosts import has_permission
from .markup import PipitMedia

if TYPE_CHECKING:
    FormBase = forms.BaseForm
    AdminBase = admin.ModelAdmin[Any]
else:
    FormBase = object
    AdminBase = admin.ModelAdmin

REFUSAL = _("You do not have permission to change this field.")


def letters_in(rich_text: str | None) -> str:
    return "".join(unescape(strip_tags(rich_text or "")).split())


class RestrictedFields(FormBase):
    """A ModelForm mixin. It never writes `denied_fields`, and refuses a submission that changes one."""

    denied_fields: Sequence[str] = ()
    _unmendable: Sequence[str] = ()

    def clean(self) -> dict[str, Any]:
        self.cleaned_data = super().clean() or self.cleaned_data
        for name in self.denied_fields:
            # The user could not mend a stored value that fails validation.
            if self.errors.pop(name, None):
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
        return name in self.changed_data

    def show_stored_value(self, name: str) -> None:
        """The user cannot correct a locked field, which a colleague may have changed since the page was opened."""
        self.fields[name].bound_data = lambda data, initial: initial  # type: ignore[method-assign]


class RestrictedAdmin(AdminBase):
    """`restricted_fieldsets` maps the name of a fieldset to the permission needed to change it."""

    Media = PipitMedia
    change_form_template = "pipit/change_form.html"
    restricted_fieldsets: Mapping[str, str] = {}

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form = super().get_form(request, obj, change=change, **kwargs)
        fieldsets = dict(self.fieldsets or ())
        denied: Any = [
            (name, fieldsets[name])
            for name, permission in self.restricted_fieldsets.items()
            if not has_permission(request, permission)
        ]
        fields = [name for name in flatten_fieldsets(denied) if name in form.base_fields]
        # The mixin comes first, so that the form's own clean() cannot skip it.
        return type(form.__name__, (RestrictedFields, form), {"denied_fields": fields})

    def render_change_form(self, request: HttpRequest, context: Any, *args: Any, **kwargs: Any) -> HttpResponse:
        context["pipit_context"] = page_context(request)
        context["panels"] = [(one, self.restricted_fieldsets.get(one.name)) for one in context["adminform"]]
        return super().render_change_form(request, context, *args, **kwargs)
