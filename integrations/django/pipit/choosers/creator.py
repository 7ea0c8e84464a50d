"""Adds a record through a chooser, for its Create tab and its uploads."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Model
from django.utils.translation import gettext as _

from ..hosts import host
from ..unique import site_clashes
from .declaration import Rows
from .form_fields import data_for, describe_fields
from .paths import fields_along
from .rights import Rights
from .viewer import Viewer


class Duplicate(Exception):
    """A record that the user may choose has the same file."""

    def __init__(self, twin: Model) -> None:
        self.twin = twin


class Creator:
    """For one request. `own_rows` takes other sites' records out of a relation's choices."""

    def __init__(self, rights: Rights, viewer: Viewer, own_rows: Callable[[Rows], Rows]) -> None:
        self.rights = rights
        self.declared = rights.declared
        self.model = rights.model
        self.viewer = viewer
        self.own_rows = own_rows

    def is_allowed(self) -> bool:
        return self.declared.has_form and host().may_add(self.viewer.request, self.model)

    def describe(self) -> dict[str, Any]:
        return describe_fields(self.form({}).fields)

    def create(self, sent: Mapping[str, Any]) -> Model:
        """Raises ValidationError, with messages by field."""
        form = self.form(sent)
        form.data, form.files, form.is_bound = data_for(form.fields, sent), self.viewer.request.FILES, True
        if not form.is_valid():
            raise ValidationError(form.errors.as_data())
        with transaction.atomic():
            return self.save(form, sent)

    def form(self, sent: Mapping[str, Any]) -> Any:
        form = self.unbound_form(sent)
        self.place(form, sent)
        for name in [self.declared.site_field, *host().denied_fields(self.viewer.request, form.instance)]:
            form.fields.pop(name, None)
        for field in form.fields.values():
            if isinstance(field, forms.ModelChoiceField):
                field.queryset = self.own_rows(field.queryset)  # type: ignore[arg-type]
        return form

    def place(self, form: Any, sent: Mapping[str, Any]) -> None:
        """Early, since what is restricted may depend on the site. Without one, saving says so."""
        with suppress(ValidationError):
            self.stamp_site(form, sent)

    def unbound_form(self, sent: Mapping[str, Any]) -> Any:
        """Besides the declared fields it has those that put a record in the list: the linked ones, and the parent."""
        declared = self.declared
        placing = [self.own_field(name) for name in [*declared.linked_fields, declared.parent_field]]
        needed = [one.name for one in placing if one and (one.name in sent or not (one.blank or one.has_default()))]
        return declared.form_with(needed)()

    def own_field(self, path: str | None) -> Any:
        fields = fields_along(self.model, path or "")
        return fields[0] if len(fields) == 1 and fields[0].editable else None

    def site_for(self, sent: Mapping[str, Any]) -> Model:
        asked = sent.get("site")
        sites = [site for site in self.rights.sites(self.viewer) if asked in (None, "") or str(site.pk) == str(asked)]
        if len(sites) != 1:
            raise ValidationError(_("Choose one of your sites first."))
        return sites[0]

    def stamp_site(self, form: Any, sent: Mapping[str, Any]) -> None:
        site_field = self.own_field(self.declared.site_field)
        if site_field and not site_field.many_to_many:
            setattr(form.instance, site_field.name, self.site_for(sent))

    def save(self, form: Any, sent: Mapping[str, Any]) -> Model:
        self.stamp_site(form, sent)
        self.check_whole(form)
        record = host().store(self.viewer.request, form)
        site_field = self.own_field(self.declared.site_field)
        if site_field and site_field.many_to_many:
            getattr(record, site_field.name).add(self.site_for(sent))
        return self.require_visible(record)

    def check_whole(self, form: Any) -> None:
        """The form has checked only the rules that are about its own fields."""
        site_field = self.own_field(self.declared.site_field)
        for name, error in site_clashes(form.instance, site_field.name, form.fields) if site_field else ():
            raise ValidationError({name: error} if name else error)
        form.instance.validate_unique()
        form.instance.validate_constraints()

    def require_visible(self, record: Model) -> Model:
        if not self.rights.visible(self.viewer).filter(pk=record.pk).exists():
            raise ValidationError(_("This record is not one of those that this field offers."))
        return record
