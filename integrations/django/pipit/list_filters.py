"""A filter for the admin's lists that does not put every related record into the page."""

from __future__ import annotations

from typing import Any

from django import forms
from django.contrib.admin import RelatedFieldListFilter
from django.contrib.admin.utils import get_model_from_relation
from django.http import HttpRequest
from django.utils.text import capfirst

from .choosers.links import texts_of
from .django_admin.media import ADMIN_MEDIA
from .hosts import host
from .widgets import Chooser

__all__ = ["ChooserFilter"]


class ChooserFilter(RelatedFieldListFilter):
    """`list_filter = [("city", ChooserFilter)]`, for a relation to a model that has a chooser."""

    template = "pipit/chooser_filter.html"
    media = ADMIN_MEDIA + forms.Media(js=["pipit/django-list-filter.js"])
    #: Unset where the admin's own list stays.
    chooser: forms.BoundField | None = None

    def field_choices(self, field: Any, request: HttpRequest, model_admin: Any) -> list[tuple[str, Any]]:
        """Only the records that the list is filtered by. The admin's own template shows them, with "All"."""
        # Such an admin draws every filter with one template of its own, which has no place for a chooser.
        has_one_template = getattr(model_admin, "change_list_filter_template", None)
        if has_one_template or not field.target_field.primary_key or not host().reaches_endpoints(request):
            return list(super().field_choices(field, request, model_admin))
        self.chooser = self.chooser_for(field, self.field_admin_ordering(field, request, model_admin))
        return [(key, label) for key, label, _note in self.chooser.field.widget.chosen(texts_of(self.lookup_val))]

    def chooser_for(self, relation: Any, ordering: Any) -> forms.BoundField:
        model: Any = get_model_from_relation(relation)
        rows = model._default_manager.complex_filter(getattr(relation, "get_limit_choices_to", dict)())
        # It belongs to no form, since a theme may have put its filters inside one.
        attrs = {"form": "", "aria-label": capfirst(getattr(relation, "verbose_name", model._meta.verbose_name))}
        widget = Chooser(model, attrs=attrs, cross_site=True, edit_url=None)
        field: Any = forms.ModelChoiceField(
            rows.order_by(*ordering) if ordering else rows, widget=widget, required=False
        )
        field.pipit_open_to_all = True
        form = forms.Form(auto_id=False, initial={self.lookup_kwarg: texts_of(self.lookup_val)[-1:]})
        form.fields[self.lookup_kwarg] = field
        return form[self.lookup_kwarg]

    def has_output(self) -> bool:
        return self.chooser is not None or super().has_output()
