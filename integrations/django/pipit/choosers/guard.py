"""Makes a form field refuse what its chooser would not have offered."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING, Any

from django import forms
from django.db.models import Model
from django.http import HttpRequest

from ..middleware import current_request, per_request
from .links import texts_of
from .offer import Offer

if TYPE_CHECKING:
    FieldBase = forms.ModelChoiceField[Any]
else:
    FieldBase = object


@per_request
def stored_references(request: HttpRequest) -> set[tuple[type[Model], str]]:
    """The records that a Wagtail draft pointed to before this edit, as `pipit.wagtail` notes them."""
    return set()


class Guarded(FieldBase):
    pipit_offer: Offer
    pipit_bound: forms.BoundField | None = None

    def get_bound_field(self, form: forms.BaseForm, field_name: str) -> forms.BoundField:
        # Each form has its own copy of the field.
        self.pipit_bound = super().get_bound_field(form, field_name)
        return self.pipit_bound

    def stored_ids(self) -> set[str]:
        """A stored pick stays, though this user could not have made it."""
        request, model = current_request(), self.pipit_offer.model
        references = stored_references(request) if request else set()
        in_draft = {key for other, key in references if issubclass(other, model) or issubclass(model, other)}
        if self.pipit_bound is None:
            return in_draft
        form = self.pipit_bound.form
        instance = getattr(form, "instance", None)
        if self.disabled or (instance is not None and not instance._state.adding):
            return set(texts_of(self.pipit_bound.initial))
        # The admin takes a new record's initial values from the URL, so they prove nothing.
        return in_draft if form.prefix else set()

    def clean(self, value: Any) -> Any:
        cleaned: Any = super().clean(value)
        keys = {record.pk for record in ([cleaned] if isinstance(cleaned, Model) else cleaned or [])}
        stored_ids = self.stored_ids()
        stored = {key for key in keys if str(key) in stored_ids}
        self.pipit_offer.check_new(self, keys - stored)
        self.pipit_offer.check_links(self.pipit_offer.links_of(self), keys, stored)
        return cleaned


@cache
def guarded(field_class: type) -> type:
    # Wagtail styles a field by the name of its class.
    return type(field_class.__name__, (Guarded, field_class), {})


def guard(field: Any, offer: Offer) -> None:
    """A widget is given to fields of any class, so the checks are mixed into whichever it has got."""
    if not isinstance(field, Guarded):
        field.__class__ = guarded(type(field))  # type: ignore[arg-type]
    field.pipit_offer = offer
