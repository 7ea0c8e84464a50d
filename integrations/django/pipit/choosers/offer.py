"""What one field offers of a chooser's rows. The element is told it, and a posted id is held to it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from django.core.exceptions import BadRequest, ImproperlyConfigured, ValidationError
from django.db.models import Model
from django.forms import BaseForm
from django.utils.translation import gettext_lazy as _

from ..hosts import site_key_of
from ..middleware import request_to_enforce
from ..sites import edited_site_id
from .chooser import ModelChooser, Rows
from .filters import split_lookup
from .links import Link, Lookup, follow, lookups_in, texts_of
from .options import check_attributes
from .registry import chooser_named, find_chooser

NOT_AVAILABLE = _("This record is not available to you here. It may belong to another site.")
NOT_OFFERED = _("This record is not one of those that this field offers.")
NOT_LINKED = _("This choice does not go with “%(field)s”. Change one of the two.")
LINK_EMPTY = _("Fill in “%(field)s” first.")


def form_of(field: Any) -> BaseForm | None:
    """Nothing for a block's field, which stands in no form."""
    bound = getattr(field, "pipit_bound", None)
    return None if bound is None else bound.form


class Offer:
    def __init__(self, model: type[Model], options: Mapping[str, Any]) -> None:
        self.model = model
        self.options = dict(options)
        self.chooser_name = self.options.pop("chooser", None)
        self.own_lookups = lookups_in(self.options.pop("linked_fields", None) or ())
        check_attributes("A model's Chooser", self.options)

    @property
    def chooser(self) -> ModelChooser:
        """It is found late, so that a widget may be made before its model is registered."""
        chooser = chooser_named(self.chooser_name) if self.chooser_name else find_chooser(self.model)
        if not chooser or not chooser.serves(self.model):
            named = f', name="{self.chooser_name}"' if self.chooser_name else ""
            raise ImproperlyConfigured(f"This widget needs register_chooser({self.model.__name__}{named}).")
        return chooser

    @property
    def fixed_filter(self) -> dict[str, Any]:
        return {**self.chooser.given_attributes.get("filter", {}), **self.options.get("filter", {})}

    def lookups(self, form: BaseForm | None) -> dict[str, Lookup]:
        """A form that has a field for its site narrows a site's records by that, unasked."""
        chooser, instance = self.chooser, getattr(form, "instance", None)
        for key in [*self.own_lookups, *self.fixed_filter]:
            if key != "site" and split_lookup(key)[0] not in chooser.filter_fields:
                raise ImproperlyConfigured(
                    f'"{key}" is not in the filters or linked_fields of register_chooser({self.model.__name__}).'
                )
        site_key = instance is not None and chooser.site_model and site_key_of(type(instance), chooser.site_model)
        if form is not None and site_key and site_key.name in form.fields:
            return {"site": {"name": site_key.name}, **self.own_lookups}
        return self.own_lookups

    def links(self, own_name: str, data: Mapping[str, Any], form: BaseForm | None = None) -> list[Link]:
        return [follow(param, lookup, own_name, data, form) for param, lookup in self.lookups(form).items()]

    def links_of(self, field: Any) -> list[Link]:
        form = form_of(field)
        return [] if form is None else self.links(field.pipit_bound.html_name, form.data, form)

    def site_id(self, field: Any) -> Any:
        """The one site that the field is confined to, unless a linked field says which."""
        request, form = request_to_enforce(), form_of(field)
        if not request or not self.chooser.site_model or "site" in self.lookups(form):
            return None
        return edited_site_id(request, getattr(form, "instance", None))

    def visible(self, field: Any) -> Rows:
        """A script has no user, and is not confined."""
        request = request_to_enforce()
        if not request:
            return self.chooser.model._default_manager.all()
        return self.chooser.visible(request, texts_of(self.site_id(field)))

    def attributes(self, field: Any) -> dict[str, Any]:
        if field is None or field.to_field_name not in (None, self.model._meta.pk.name):
            raise ImproperlyConfigured("A model's Chooser is for a ModelChoiceField that picks by primary key.")
        attributes = self.chooser.attributes(request_to_enforce(), self.model, self.site_id(field))
        fixed = {link.param: link.values for link in self.links_of(field) if link.is_fixed}
        on_page = {param: lookup for param, lookup in self.lookups(form_of(field)).items() if param not in fixed}
        return {
            **attributes,
            **self.options,
            "source_options": {**attributes["source_options"], **self.options.get("source_options", {})},
            "filter": {**self.fixed_filter, **{param: values for param, values in fixed.items() if values}} or None,
            "linked_fields": on_page or None,
        }

    def _holds(self, keys: set[Any], rows: Rows, filters: Mapping[str, Sequence[str]]) -> bool:
        chooser, others = self.chooser, dict(filters)
        try:
            if "site" in others and chooser.site_model:
                rows = chooser.on_sites(
                    rows, list(chooser.site_model._default_manager.filter(pk__in=others.pop("site")))
                )
            return chooser.filtered(rows, others).filter(pk__in=keys).count() == len(keys)
        except (BadRequest, OverflowError, ValidationError, ValueError):
            return False  # The linked field holds no valid value, and says so itself.

    def check_new(self, field: Any, keys: set[Any]) -> None:
        """For ids that were not stored before."""
        if not keys:
            return
        if not self._holds(keys, self.visible(field), {}):
            raise ValidationError(NOT_AVAILABLE, code="invalid_choice")
        fixed = {key: texts_of(value) for key, value in self.fixed_filter.items()}
        if fixed and not self._holds(keys, self.visible(field), fixed):
            raise ValidationError(NOT_OFFERED, code="invalid_choice")

    def check_links(self, links: Sequence[Link], keys: set[Any], stored: set[Any]) -> None:
        """A stored pair that nobody has touched does not stop a save."""
        for link in links:
            checked = keys if link.has_changed else keys - stored
            if checked and link.required and not link.values:
                raise ValidationError(LINK_EMPTY, code="invalid_choice", params={"field": link.label})
            everything = self.chooser.model._base_manager.all()
            if checked and link.values and not self._holds(checked, everything, {link.param: link.values}):
                raise ValidationError(NOT_LINKED, code="invalid_choice", params={"field": link.label})
