"""Pipit's fields as Django widgets. Each wraps the native control, which stays the one that is submitted."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db.models import Model
from django.urls import reverse_lazy
from django.utils.safestring import SafeString
from django.utils.text import format_lazy

from .choosers.guard import guard
from .choosers.offer import Offer
from .formatters import plain_formatters
from .hosts import host
from .markup import PipitMedia, wrap
from .middleware import current_request

__all__ = ["Chooser", "MultipleChooser", "PipitMedia", "Slug", "autocomplete_url", "wrap"]


class Chooser(forms.Select):
    """
    A foreign key. `src` is a model that has a chooser, or an API's URL. Keyword arguments are attributes of
    <pipit-chooser>.

    The select holds only the saved choice, so that a large table is never read. With `list_all` it holds every row,
    and can be changed without the script.
    """

    Media = PipitMedia

    def __init__(
        self, src: Any, *, list_all: bool = False, attrs: dict[str, Any] | None = None, **options: Any
    ) -> None:
        self.offer = Offer(src, options) if isinstance(src, type) and issubclass(src, Model) else None
        self.list_all = list_all
        self.tag_options = options if self.offer else {"src": src, **options}
        super().__init__(attrs)

    @property
    def choices(self) -> Any:
        return self._choices

    @choices.setter
    def choices(self, choices: Any) -> None:
        """A model field gives its widget its choices, and so shows itself. It is guarded from then on."""
        self._choices = choices
        if self.offer and self.field:
            guard(self.field, self.offer)

    @property
    def field(self) -> Any:
        """The ModelChoiceField that this widget is for, if it is for one."""
        return getattr(self._choices, "field", None)

    def render(self, name: str, value: Any, attrs: dict[str, Any] | None = None, renderer: Any = None) -> SafeString:
        options = self.offer.attributes(self.field) if self.offer else self.tag_options
        if options.get("dialect") == "wagtail" and host().has_sites:
            # That API takes `site` for a hostname, or refuses it.
            options = {"unscoped": True, **options}
        return wrap("pipit-chooser", options, super().render(name, value, attrs, renderer))

    def value_from_datadict(self, data: Mapping[str, Any], files: Any, name: str) -> Any:
        # Wagtail's chooser blocks would look "" up as an id.
        return data.get(name) or None

    def get_value_data(self, value: Any) -> list[str]:
        """The state of one of Wagtail's chooser blocks."""
        return self.format_value(value.pk if isinstance(value, Model) else value)

    def optgroups(self, name: str, value: list[str], attrs: dict[str, Any] | None = None) -> list[Any]:
        if self.list_all and not self.offer:
            return super().optgroups(name, value, attrs)
        choices = [] if self.allow_multiple_selected else [("", "---------")]
        options = [
            self.create_option(name, key, label, key in value, index, attrs=attrs)
            for index, (key, label) in enumerate(choices + self.chosen(value))
        ]
        return [(None, options, 0)]

    def chosen(self, keys: list[str]) -> list[tuple[str, str]]:
        keys = [key for key in keys if key]
        if not self.field:
            return [(key, key) for key in keys]
        labels = self._labels(keys)
        if not self.offer:
            return [(key, labels[key]) for key in keys if key in labels]
        # A record that the user may not see keeps its place, and goes by its id.
        return [(key, labels.get(key, key)) for key in dict.fromkeys([*keys, *labels])]

    def _labels(self, keys: list[str]) -> dict[str, str]:
        field = self.field
        rows = field.queryset
        if self.offer:
            rows = rows.filter(pk__in=self.offer.visible(field).values("pk"))
        try:
            found = list(rows if self.list_all else rows.filter(**{f"{field.to_field_name or 'pk'}__in": keys}))
        except (OverflowError, ValidationError, ValueError):
            return {}  # What was posted is no id. The field reports that.
        return {str(field.prepare_value(row)): field.label_from_instance(row) for row in found}


class MultipleChooser(Chooser):
    """A many-to-many. It is no SelectMultiple, since the admin would tell the editor to hold down Control."""

    allow_multiple_selected = True
    value_from_datadict = forms.SelectMultiple.value_from_datadict
    value_omitted_from_data = forms.SelectMultiple.value_omitted_from_data


def autocomplete_url(model: type[Model], field_name: str) -> Any:
    """The admin's own endpoint for a relation, for `dialect="select2"`. The related admin needs `search_fields`."""
    return format_lazy(
        "{}?app_label={}&model_name={}&field_name={}",
        reverse_lazy("admin:autocomplete"),
        model._meta.app_label,
        model._meta.model_name,
        field_name,
    )


class Slug(forms.TextInput):
    """A slug that follows the field named `source`. Keyword arguments are attributes of <pipit-slug>."""

    Media = PipitMedia

    def __init__(self, source: str, *, attrs: dict[str, Any] | None = None, **options: Any) -> None:
        super().__init__({"class": "vTextField", **(attrs or {})})
        self.tag_options = {"from": {"name": source}, **options}
        if "formatters" in options:
            self.tag_options["formatters"] = plain_formatters(options["formatters"])
        if options.get("locale") is False:
            self.tag_options["locale"] = "false"

    def render(self, name: str, value: Any, attrs: dict[str, Any] | None = None, renderer: Any = None) -> SafeString:
        request = current_request()
        options = {**(host().slug_options(request, name) if request else {}), **self.tag_options}
        return wrap("pipit-slug", options, super().render(name, value, attrs, renderer))
