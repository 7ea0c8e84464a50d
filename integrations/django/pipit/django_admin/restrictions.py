"""What a RestrictedAdmin's rules come to, for one user and one record."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from django.http import HttpRequest

from ..access.panels import panel_attributes
from ..access.requests import Subject, as_rule, subject_of
from ..sites import has_sites, new_site_id, site_id_of
from .edited import copied_record
from .fieldsets import fields_under, fieldsets_of, require_fields


class Restrictions:
    """`record` is unset, or unsaved, for a new one. In "Save as new" it is the original."""

    def __init__(self, admin: Any, request: HttpRequest, record: Any) -> None:
        self.admin = admin
        self.request = request
        self.given = record
        self.record = None if record is None or record._state.adding else record
        self.rules = {name: as_rule(rule) for name, rule in admin.restricted_fieldsets.items()}

    @cached_property
    def subject(self) -> Subject:
        request, record, model = self.request, self.record, self.admin.model
        if record is not None and record is not copied_record(request, self.admin):
            return subject_of(request, record)
        site_id = site_id_of(request, self.given) if record is None and self.given is not None else None
        if site_id is None and has_sites():
            site_id = new_site_id(request, model, request.POST, record)
        return Subject(request, model(), is_new=True, site_id=site_id)

    @cached_property
    def fieldsets(self) -> list[Any]:
        return list(fieldsets_of(self.admin, self.request, self.record))

    @cached_property
    def causes(self) -> dict[Any, str | None]:
        """Why each denied fieldset is, by its name."""
        decisions = {name: self.subject.permits(rule) for name, rule in self.rules.items()}
        return {name: decision.cause for name, decision in decisions.items() if not decision}

    def fields_of(self, names: list[Any]) -> list[str]:
        return list(dict.fromkeys(one for name in names for one in require_fields(self.admin, name, self.fieldsets)))

    def denied_fields(self) -> list[str]:
        return self.fields_of(list(self.causes))

    def absent_fields(self) -> list[str]:
        """A feature that is off is not shown at all."""
        return self.fields_of([name for name, cause in self.causes.items() if cause == "feature"])

    def panels(self) -> Iterator[tuple[dict[str, Any], list[str]]]:
        """The attributes of each <pipit-panel>, with its fields."""
        for name, given in self.admin.restricted_fieldsets.items():
            fields = fields_under(name, self.fieldsets) or []
            if isinstance(given, str):
                yield {"permission": given}, fields
            elif self.causes.get(name, "feature") != "feature":
                yield panel_attributes(self.subject, given), fields
