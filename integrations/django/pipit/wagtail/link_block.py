"""One block for a page, a document or an address."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import copy
from typing import Any

from django import forms
from django.apps import apps
from django.core import checks
from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.db.models import Model
from django.urls import get_resolver
from django.utils.functional import cached_property
from wagtail import blocks
from wagtail.documents import get_document_model

from ..addresses import REFUSALS, read_address
from ..choosers.guard import NOT_OFFERED
from ..choosers.kinds import FIELD_OPTIONS, RecordKind
from ..choosers.stored import Neighbours, StoredPicks, stored_picks
from ..middleware import current_request
from ..sites import edited_site_id
from .link_value import LinkValue
from .link_widget import LinkChooser
from .sites import page_model

Kinds = Sequence[str] | Mapping[str, Mapping[str, Any]]

#: No database has a larger integer key, and before Django 5 SQLite raises at one.
LARGEST_KEY = 2**63 - 1


def usual_models() -> dict[str, type[Model]]:
    return {
        "page": page_model(),
        **({"document": get_document_model()} if apps.is_installed("wagtail.documents") else {}),
    }


def records_by_key(model: type[Model], keys: Iterable[str]) -> dict[str, Model]:
    """A key that could be none of the model's is left out."""
    valid = []
    for key in keys:
        try:
            value = model._meta.pk.to_python(key)
        except ValidationError:
            continue
        if "\0" not in key and not (isinstance(value, int) and abs(value) > LARGEST_KEY):
            valid.append(value)
    return {str(key): record for key, record in model._default_manager.in_bulk(valid).items()}


class LinkBlock(blocks.FieldBlock):
    """
    Picks a page or a document, or takes a web address, an e-mail address or a phone number. It stores
    `<kind>:<id or address>`, and its value is a `LinkValue`.

    `kinds` names some of `page`, `document`, `url`, `email` and `tel`. As a dict it gives each its options: a `label`,
    a `model`, and those of `ChooserBlock`. A kind with a `model` may have any name.
    """

    def __init__(
        self,
        kinds: Kinds | None = None,
        *,
        required: bool = True,
        help_text: str | None = None,
        validators: Sequence[Any] = (),
        **options: Any,
    ) -> None:
        self.given_kinds = [kinds] if isinstance(kinds, str) else kinds
        widget = LinkChooser(
            self.describe_kinds, {name: options.pop(name) for name in FIELD_OPTIONS if name in options}
        )
        self.field = forms.Field(widget=widget, required=required, help_text=help_text or "")
        self.validators = validators
        super().__init__(**options)

    @cached_property
    def kinds(self) -> dict[str, Mapping[str, Any]]:
        """The options of each kind on offer. Models are not looked for until they have all been loaded."""
        given = [*usual_models(), *REFUSALS] if self.given_kinds is None else self.given_kinds
        return dict(given) if isinstance(given, Mapping) else {name: {} for name in given}

    @cached_property
    def record_kinds(self) -> dict[str, RecordKind]:
        found = {}
        for name, given in self.kinds.items():
            options = dict(given)
            model = options.pop("model", None) or usual_models().get(name)
            if ":" in name or not (model or name in REFUSALS):
                usual = ", ".join([*usual_models(), *REFUSALS])
                raise ImproperlyConfigured(
                    f'"{name}" is no kind. Use one of {usual}, or a name with a "model" and no colon.'
                )
            if model:
                found[name] = RecordKind(model, options)
            elif set(options) - {"label"}:
                raise ImproperlyConfigured(f'The kind "{name}" is typed, and takes only a label.')
        return found

    @cached_property
    def models(self) -> dict[str, type[Model]]:
        """A stored link goes on working after its kind is taken off offer, or is narrowed to one type of page."""
        return {name: kind.model for name, kind in self.record_kinds.items()} | {
            name: model
            for name, model in usual_models().items()
            if name not in self.record_kinds or issubclass(self.record_kinds[name].model, model)
        }

    def describe_kinds(self) -> list[dict[str, Any]]:
        request = current_request()
        # A record that belongs to no one site may be shown on any, where a relative address would lead astray.
        typed = {"unscoped": not request or edited_site_id(request) is None}
        return [
            self.record_kinds[name].describe(name)
            if name in self.record_kinds
            else {"name": name, "type": name, **typed, **options}
            for name, options in self.kinds.items()
        ]

    def bulk_to_python(self, values: Iterable[Any]) -> list[LinkValue | None]:
        """One query for each kind."""
        links = [LinkValue(str(text)) if text else None for text in map(self.get_prep_value, values)]
        by_kind = defaultdict(list)
        for link in links:
            if link is not None:
                by_kind[link.kind].append(link)
        for name, of_kind in by_kind.items():
            model = self.models.get(name)
            records = records_by_key(model, {link.key for link in of_kind}) if model else {}
            for link in of_kind:
                link.record = copy(records.get(link.key))
                link.address_type = name if name in REFUSALS and not model else None
        return links

    def to_python(self, value: Any) -> LinkValue | None:
        return self.bulk_to_python([value])[0]

    def normalize(self, value: Any) -> LinkValue | None:
        """Code may give a page, a document, or the text that is stored."""
        return value if isinstance(value, LinkValue) else self.to_python(value)

    def get_prep_value(self, value: Any) -> str | None:
        if isinstance(value, Model):
            name = next((name for name, model in self.models.items() if isinstance(value, model)), None)
            if not name:
                raise TypeError(f"This LinkBlock has no kind for a {type(value).__name__}.")
            return f"{name}:{value.pk}"
        return value.value if isinstance(value, LinkValue) else value or None

    def value_for_form(self, value: Any) -> str | None:
        return self.get_prep_value(value)

    def value_from_form(self, value: Any) -> LinkValue | None:
        return self.normalize(value)

    def value_from_datadict(self, data: Mapping[str, Any], files: Any, prefix: str) -> LinkValue | None:
        link = self.to_python(data.get(prefix))
        if link is not None and link.kind in self.record_kinds:
            link.linked = self.record_kinds[link.kind].offer.links(prefix, data)
        return link

    def get_form_state(self, value: Any) -> dict[str, Any] | None:
        """The element looks titles up. Only that of a stored pick which it would not be given is sent."""
        link = self.normalize(value)
        if link is None:
            return None
        kind = self.record_kinds.get(link.kind)
        title, note = kind.title_and_note(link.key) if kind else (None, None)
        return {"id": link.value, "title": title, "note": note}

    def clean(self, value: Any) -> LinkValue | None:
        link = self.normalize(value)
        self.field.clean(self.get_prep_value(link))
        if link is None:
            return None
        if link.kind in self.record_kinds:
            self.record_kinds[link.kind].check(link.key, link.linked)
        elif not stored_picks().has_text(link.value):
            link = self._clean_address(link)
        for validator in self.validators:
            validator(link)
        return link

    def _clean_address(self, link: LinkValue) -> LinkValue:
        if link.kind not in self.kinds:
            raise ValidationError(NOT_OFFERED, code="invalid_choice")
        address = read_address(link.kind, link.key)
        if not address:
            raise ValidationError(REFUSALS[link.kind], code="invalid")
        return LinkValue(f"{link.kind}:{address}", address_type=link.kind)

    def note_stored(self, picks: StoredPicks, link: LinkValue, around: Neighbours) -> None:
        picks.add_text(link.value)
        if link.kind in self.models:
            picks.add(self.models[link.kind], link.key, around)

    def extract_references(self, value: Any) -> Iterator[tuple[type[Model], str, str, str]]:
        link = self.normalize(value)
        if link is not None and link.record is not None:
            yield self.models[link.kind], link.key, "", ""

    def render_basic(self, value: Any, context: Any = None) -> str:
        link = self.normalize(value)
        return "" if link is None else link.render_as_block()

    def check(self, **kwargs: Any) -> list[checks.CheckMessage]:
        # Choosers may be registered in any module that the URLs import.
        get_resolver().url_patterns  # noqa: B018
        try:
            if not self.kinds:
                raise ImproperlyConfigured("It has no kinds.")
            for kind in self.record_kinds.values():
                kind.offer.chooser  # noqa: B018 - It raises if the model has none.
                kind.offer.lookups(None)
        except (ImproperlyConfigured, LookupError, ValueError) as error:
            return [checks.Error(f"A LinkBlock cannot work: {error}", obj=kwargs.get("field"), id="pipit.E004")]
        return []

    def deconstruct(self) -> tuple[str, tuple[Any, ...], dict[str, Any]]:
        """A migration has none of what only the editor needs. It keeps a value of any kind as it is."""
        _path, _args, options = super().deconstruct()
        left_out = [*FIELD_OPTIONS, "kinds"]
        return (
            "pipit.wagtail.blocks.LinkBlock",
            (),
            {name: one for name, one in options.items() if name not in left_out},
        )

    class Meta:
        icon = "link"
