"""One model among the kinds of a chooser. It has a field of its own, which checks a pick as any chooser's does."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from django import forms
from django.apps import apps
from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.db.models import Model
from django.utils.text import capfirst

from .guard import NOT_AVAILABLE, guard
from .limits import as_criteria
from .links import Link
from .offer import Offer

#: The attributes that are about the field as a whole, and that no kind can have.
WHOLE_FIELD = ["class", "max", "min", "strings", "typeahead", "unordered"]
#: Those of them that mean something for one pick.
FIELD_OPTIONS = ["class", "strings", "typeahead"]


def camel_case(name: str) -> str:
    first, *others = name.split("_")
    return first + "".join(word.capitalize() for word in others)


def check_field_options(caller: str, options: Mapping[str, Any]) -> None:
    for name in options:
        if name not in FIELD_OPTIONS:
            raise ImproperlyConfigured(f'{caller} has no option "{name}". Give it to the kind that it is for.')


class RecordKind:
    def __init__(self, model: type[Model] | str, options: Mapping[str, Any]) -> None:
        """The options are a `label`, and those of the `Chooser` widget."""
        self.model = apps.get_model(model) if isinstance(model, str) else model
        self.label = options.get("label") or capfirst(self.model._meta.verbose_name)
        for name in set(options) & set(WHOLE_FIELD):
            raise ImproperlyConfigured(f'"{name}" is about the whole field, so a kind cannot have it.')
        self.offer = Offer(self.model, {name: value for name, value in options.items() if name != "label"})
        self.field: Any = forms.ModelChoiceField(
            self.model._default_manager.all(), error_messages={"invalid_choice": NOT_AVAILABLE}
        )
        guard(self.field, self.offer)

    def stand_in(self, form: forms.BaseForm, name: str, stored_key: Any) -> None:
        """Puts its field in the place of one of a form's, from where it finds its links and its site."""
        self.field.get_bound_field(form, name).initial = stored_key

    def is_open(self) -> bool:
        """Whether the user may list its records."""
        viewer = self.offer.viewer(self.field)
        return not viewer or self.offer.chooser.rights.allows(viewer)

    def describe(self, name: str) -> dict[str, Any]:
        """Its entry in the `kinds` attribute."""
        attributes = self.offer.attributes(self.field)
        attributes["pickable"] = as_criteria(attributes.get("pickable"))
        own = {camel_case(key): one for key, one in attributes.items() if key not in WHOLE_FIELD and one is not None}
        return {"name": name, "label": self.label, **own}

    def find(self, key: str) -> Model | None:
        """Nothing for another spelling of a key, such as `07`, which would be stored as it is."""
        try:
            record: Model | None = self.field.to_python(key)
        except (OverflowError, ValidationError, ValueError):
            return None
        return record if record and str(record.pk) == key else None

    def check(self, key: str, links: Sequence[Link]) -> None:
        """It raises `ValidationError` unless the record was on offer. A stored pick stays, even if it has been deleted."""
        record = self.find(key)
        if not self.field.was_stored(key):
            if not record:
                raise ValidationError(NOT_AVAILABLE, code="invalid_choice")
            self.field.check_new({record.pk})
        if record:
            self.field.check_links(links, {record.pk})

    def title_and_note(self, key: str) -> tuple[str | None, str | None]:
        """For a stored pick that is not on offer, but that the user may know of."""
        is_off_offer = self.find(key) and not self.offer.visible(self.field).filter(pk=key).exists()
        return self.offer.notes(self.field, [key] if is_off_offer else []).get(key, (None, None))
