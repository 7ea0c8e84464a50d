"""Fields that need a permission, or any other rule. The form enforces it; <pipit-panel> only shows it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from django.contrib import admin
from django.core import checks
from django.http import HttpRequest, HttpResponse

from .access.checks import check_rule
from .access.requests import as_rule
from .access.rights import permissions_in
from .context import page_context
from .django_admin.edited import copied_record
from .django_admin.fieldsets import fields_under, is_named, not_found, without_fields
from .django_admin.panels import panels_media
from .django_admin.restricted_forms import REFUSAL, RestrictedAdminForm, RestrictedFields
from .django_admin.restrictions import Restrictions
from .markup import PipitMedia
from .permission_labels import note_restricting

__all__ = ["REFUSAL", "RestrictedAdmin", "RestrictedFields"]

if TYPE_CHECKING:
    AdminBase = admin.ModelAdmin[Any]
else:
    AdminBase = admin.ModelAdmin


class RestrictedAdmin(AdminBase):
    """`restricted_fieldsets` maps the name of a fieldset to what is needed to change it: a permission, or any rule."""

    Media = PipitMedia
    restricted_fieldsets: Mapping[Any, str | Mapping[str, Any]] = {}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for rule in self.restricted_fieldsets.values():
            note_restricting(permissions_in(as_rule(rule)))

    def get_denied_fields(self, request: HttpRequest, record: Any = None) -> list[str]:
        return Restrictions(self, request, record).denied_fields()

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        form = super().get_form(request, obj, change=change, **kwargs)

        def find_original() -> Any:
            record = copied_record(request, self)
            return record and form(instance=record)

        def find_denied() -> tuple[list[str], list[str]]:
            record = obj or copied_record(request, self)
            return self.get_denied_fields(request, record), Restrictions(self, request, record).absent_fields()

        finders = {"find_denied": staticmethod(find_denied), "find_original": staticmethod(find_original)}
        # The mixin comes first, so that the form's own clean() cannot skip it.
        restricted: Any = type(form.__name__, (RestrictedAdminForm, form), finders)
        # A new class makes its fields anew, without what another `get_form` has done to them.
        restricted.base_fields = form.base_fields
        return restricted

    def get_changelist_formset(self, request: HttpRequest, **kwargs: Any) -> Any:
        def add_fields(formset: Any, form: Any, index: int | None) -> None:
            usual.add_fields(formset, form, index)
            for name in set(self.get_denied_fields(request, form.instance)) & set(form.fields):
                form.fields[name].disabled = True

        usual: Any = super().get_changelist_formset(request, **kwargs)
        return type(usual.__name__, (usual,), {"add_fields": add_fields})

    def render_change_form(self, request: HttpRequest, context: Any, *args: Any, **kwargs: Any) -> HttpResponse:
        rules = self.restricted_fieldsets.items()
        form = context["adminform"]
        restrictions = Restrictions(self, request, context.get("original") or copied_record(request, self))
        if absent := restrictions.absent_fields():
            form.fieldsets = without_fields(form.fieldsets, absent)
            form.prepopulated_fields = [one for one in form.prepopulated_fields if one["field"].name not in absent]
        context["media"] += panels_media(form.form, restrictions.panels())
        # For a project's template that draws the panels itself.
        context["pipit_context"] = page_context(request)
        context["panels"] = [
            (one, next((rule for name, rule in rules if is_named(one.name, name)), None)) for one in form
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
        warnings: list[checks.CheckMessage] = [
            checks.Warning(not_found(self, name), obj=type(self), id="pipit.W004") for name in missing
        ]
        for name, rule in self.restricted_fieldsets.items():
            warnings += check_rule(rule, f'The rule for the fieldset "{name}"', type(self))
        return [*super().check(**kwargs), *warnings]
