"""Pipit's fields as Django widgets. Each wraps the native control, which stays the one that is submitted."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from copy import copy
from typing import Any, NamedTuple

from django import forms
from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.db.models import Model
from django.urls import reverse_lazy
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.text import format_lazy

from .choosers.field_rows import field_order, select_choices, why_a_select
from .choosers.generic import GenericPick, Models
from .choosers.guard import guard
from .choosers.kinds import check_field_options
from .choosers.offer import Offer
from .formatters import plain_formatters
from .hosts import host
from .markup import PipitMedia, wrap
from .middleware import current_request

__all__ = ["Chooser", "GenericChooser", "MultipleChooser", "PipitMedia", "Slug", "autocomplete_url", "wrap"]


class Choice(NamedTuple):
    key: str
    label: str
    #: Set for a stored pick that is not on offer, but that the user may know of.
    note: str | None = None


class Chooser(forms.Select):
    """
    A foreign key. `src` is a model that has a chooser, or an API's URL. Keyword arguments are attributes of
    <pipit-chooser>.

    The select holds only the saved choice, so that a large table is never read. With `list_all` it holds every row,
    and can be changed without the script. Where the endpoint would list more than the field has, a plain select is
    drawn in place of the element.
    """

    Media = PipitMedia
    #: The files that fit the element to the admin whose form it is in.
    host_media = forms.Media()
    #: The host's own select, if this has taken its place.
    select: forms.Select | None = None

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

    @property
    def media(self) -> forms.Media:
        return forms.Media(PipitMedia) + self.host_media + (self.select.media if self.select else forms.Media())

    def plain_select(self) -> forms.Select:
        select = copy(self.select) or (forms.SelectMultiple() if self.allow_multiple_selected else forms.Select())
        select.attrs, select.is_required = self.attrs, self.is_required
        return select

    def select_choices(self, value: Any) -> Any:
        """Nothing if the element can be drawn."""
        if not self.field:
            # A view has given the field a list, in place of its queryset.
            return self._choices if self.select else None
        is_select = self.offer and why_a_select(self.offer, self.field)
        return select_choices(self.offer, self.field, self.format_value(value)) if self.offer and is_select else None

    def render(self, name: str, value: Any, attrs: dict[str, Any] | None = None, renderer: Any = None) -> SafeString:
        choices = self.select_choices(value)
        if choices is not None:
            plain = self.plain_select()
            plain.choices = choices
            return plain.render(name, value, attrs, renderer)
        options = self.element_options()
        if options.get("dialect") == "wagtail" and host().has_sites:
            # That API takes `site` for a hostname, or refuses it.
            options = {"unscoped": True, **options}
        icon = self.offer and (self.offer.icon or self.offer.chooser.tag.icon())
        select = super().render(name, value, attrs, renderer)
        return wrap("pipit-chooser", options, format_html("{}{}", select, host().icon_markup(icon) if icon else ""))

    def element_options(self) -> dict[str, Any]:
        if not self.offer:
            return self.tag_options
        attributes = self.offer.attributes(self.field)
        return {"order": field_order(self.offer, self.field), **attributes}

    def value_from_datadict(self, data: Mapping[str, Any], files: Any, name: str) -> Any:
        # Wagtail's chooser blocks would look "" up as an id.
        return data.get(name) or None

    def get_value_data(self, value: Any) -> Any:
        """The state of one of Wagtail's chooser blocks, with the keys that Wagtail's own scripts read."""
        keys = [key for key in self.format_value(value.pk if isinstance(value, Model) else value) if key]
        if not self.offer:
            return keys
        if not keys:
            return None
        [choice, *_others] = self.chosen(keys)
        alt_text = getattr(value, "default_alt_text", None) if choice.label != choice.key else None
        return {"id": choice.key, "title": choice.label, "note": choice.note, "default_alt_text": alt_text}

    def optgroups(self, name: str, value: list[str], attrs: dict[str, Any] | None = None) -> list[Any]:
        if self.list_all and not self.offer:
            return super().optgroups(name, value, attrs)
        blank = [] if self.allow_multiple_selected else [Choice("", "---------")]
        options = []
        for index, (key, label, note) in enumerate(blank + self.chosen(value)):
            options.append(self.create_option(name, key, label, key in value, index, attrs=attrs))
            if note is not None:
                options[-1]["attrs"]["data-note"] = note
        return [(None, options, 0)]

    def chosen(self, keys: list[str]) -> list[Choice]:
        keys = [key for key in keys if key]
        if not self.field:
            return [Choice(key, key) for key in keys]
        labels = self._labels(keys)
        if not self.offer:
            return [Choice(key, labels[key]) for key in keys if key in labels]
        notes = self.offer.notes(self.field, [key for key in keys if key not in labels])
        # A record that the user may not see keeps its place, and goes by its id.
        return [Choice(key, *notes.get(key, (labels.get(key, key), None))) for key in dict.fromkeys([*keys, *labels])]

    def _labels(self, keys: list[str]) -> dict[str, str]:
        field = self.field
        rows = field.queryset
        if not keys and not self.list_all:
            return {}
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

    def element_options(self) -> dict[str, Any]:
        # Django's own field hands on a queryset, and so forgets the order. A subclass may keep it.
        field_class = getattr(self.field, "unguarded_class", type(self.field))
        return {"unordered": field_class is forms.ModelMultipleChoiceField, **super().element_options()}


class GenericChooser(forms.TextInput):
    """
    A generic foreign key, as the widget of its id field. The content type's field is hidden, and the chooser sets both.

    `models` lists those that may be picked, each of which has a chooser. As a dict it gives each its options: a
    `label`, and those of `Chooser`.
    """

    Media = PipitMedia
    #: Set in each form's own copy of the widget.
    pick: GenericPick | None = None

    def __init__(
        self, models: Sequence[type[Model] | str] | Models, *, attrs: dict[str, Any] | None = None, **options: Any
    ) -> None:
        if not models or not isinstance(models, (list, tuple, Mapping)):
            raise ImproperlyConfigured(f"GenericChooser takes a list of models, not {models!r}.")
        check_field_options("GenericChooser", options)
        self.models: Models = models if isinstance(models, Mapping) else {model: {} for model in models}
        self.tag_options = options
        super().__init__(attrs)

    def join(self, form: forms.BaseForm, name: str) -> None:
        self.pick = GenericPick(form, name, self.models)

    def value_from_datadict(self, data: Mapping[str, Any], files: Any, name: str) -> Any:
        self._joined()
        return data.get(name)

    def _joined(self) -> GenericPick:
        """A widget that has not joined its form would check nothing."""
        if not self.pick:
            raise ImproperlyConfigured("A GenericChooser must be in a ModelForm by the time that the form is built.")
        return self.pick

    def render(self, name: str, value: Any, attrs: dict[str, Any] | None = None, renderer: Any = None) -> SafeString:
        options = {**self.tag_options, **self._joined().attributes()}
        return wrap("pipit-chooser", options, super().render(name, value, attrs, renderer))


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
    """A slug that follows the field named `source`, if there is one. Keyword arguments are attributes of <pipit-slug>."""

    Media = PipitMedia

    def __init__(self, source: str | None = None, *, attrs: dict[str, Any] | None = None, **options: Any) -> None:
        super().__init__({"class": "vTextField", **(attrs or {})})
        self.tag_options = {"from": source and {"name": source}, **options}
        if "formatters" in options:
            self.tag_options["formatters"] = plain_formatters(options["formatters"])
        if options.get("locale") is False:
            self.tag_options["locale"] = "false"
        elif hasattr(options.get("locale"), "language_code"):
            # One of Wagtail's, whose text is the language's name.
            self.tag_options["locale"] = options["locale"].language_code

    def render(self, name: str, value: Any, attrs: dict[str, Any] | None = None, renderer: Any = None) -> SafeString:
        request = current_request()
        options = {**(host().slug_options(request, name) if request else {}), **self.tag_options}
        return wrap("pipit-slug", options, super().render(name, value, attrs, renderer))
