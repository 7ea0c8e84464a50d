"""Makes a form field refuse what its chooser would not have offered."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

from django import forms
from django.core.exceptions import BadRequest, ValidationError
from django.db.models import Model
from django.utils.translation import gettext_lazy as _

from .declaration import Rows
from .links import Link, texts_of
from .offer import Offer
from .stored import stored_picks

if TYPE_CHECKING:
    FieldBase = forms.ModelChoiceField[Any]
else:
    FieldBase = object

NOT_AVAILABLE = _("This record is not available to you here. It may belong to another site.")
NOT_OFFERED = _("This record is not one of those that this field offers.")
NOT_LINKED = _("This choice does not go with “%(field)s”. Change one of the two.")
LINK_EMPTY = _("Fill in “%(field)s” first.")


class Guarded(FieldBase):
    pipit_offer: Offer
    pipit_bound: forms.BoundField | None = None

    def get_bound_field(self, form: forms.BaseForm, field_name: str) -> forms.BoundField:
        # Each form has its own copy of the field.
        self.pipit_bound = super().get_bound_field(form, field_name)
        return self.pipit_bound

    def was_stored(self, key: object) -> bool:
        """A stored pick stays, though this user could not have made it."""
        bound = self.pipit_bound
        instance = bound is not None and getattr(bound.form, "instance", None)
        if bound is not None and (self.disabled or (instance and not instance._state.adding)):
            return str(key) in texts_of(bound.initial)
        # The admin takes a new record's initial values from the URL, so they prove nothing.
        return stored_picks().has(self.pipit_offer.model, key)

    def clean(self, value: Any) -> Any:
        cleaned: Any = super().clean(value)
        keys = {record.pk for record in ([cleaned] if isinstance(cleaned, Model) else cleaned or [])}
        self.check_new({key for key in keys if not self.was_stored(key)})
        self.check_links(self.pipit_offer.links_of(self), keys)
        return cleaned

    def check_new(self, keys: set[Any]) -> None:
        if not keys:
            return
        offer = self.pipit_offer
        if not self._holds(keys, offer.visible(self), {}):
            raise ValidationError(NOT_AVAILABLE, code="invalid_choice")
        fixed = {key: texts_of(value) for key, value in offer.fixed_filter.items()}
        if not self._holds(keys, offer.pickable(self), fixed) or not offer.takes(self, keys):
            raise ValidationError(NOT_OFFERED, code="invalid_choice")

    def check_links(self, links: Sequence[Link], keys: set[Any]) -> None:
        everything = self.pipit_offer.chooser.model._base_manager.all()
        for link in links:
            checked = {key for key in keys if not self._is_untouched(key, link)}
            if checked and link.required and not link.values:
                raise ValidationError(LINK_EMPTY, code="invalid_choice", params={"field": link.label})
            if checked and link.values and not self._holds(checked, everything, {link.param: link.values}):
                raise ValidationError(NOT_LINKED, code="invalid_choice", params={"field": link.label})

    def _is_untouched(self, key: object, link: Link) -> bool:
        """A stored pair that nobody has changed does not stop a save."""
        if not link.has_changed and self.was_stored(key):
            return True
        return stored_picks().has_pair(self.pipit_offer.model, key, link)

    def _holds(self, keys: set[Any], rows: Rows, filters: Mapping[str, Sequence[str]]) -> bool:
        chooser, others = self.pipit_offer.chooser, dict(filters)
        site_model = chooser.declared.site_model
        try:
            if "site" in others and site_model:
                rows = chooser.rights.on_sites(
                    rows, list(site_model._default_manager.filter(pk__in=others.pop("site")))
                )
            return len(set(chooser.finder.filtered(rows, others).filter(pk__in=keys).values_list("pk"))) == len(keys)
        except (BadRequest, OverflowError, ValidationError, ValueError):
            return False  # The linked field holds no valid value, and says so itself.


@cache
def guarded(field_class: type) -> type:
    # Wagtail styles a field by the name of its class.
    return type(field_class.__name__, (Guarded, field_class), {"unguarded_class": field_class})


def guard(field: Any, offer: Offer) -> None:
    """A widget is given to fields of any class, so the checks are mixed into whichever it has got."""
    if not isinstance(field, Guarded):
        field.__class__ = guarded(type(field))  # type: ignore[arg-type]
    field.pipit_offer = offer
