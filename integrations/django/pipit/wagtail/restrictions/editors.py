"""A user at work on one record. The rules of its inline rows are asked about that record too."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from django.http import HttpRequest

from ...access.requests import Subject
from ...hosts import edited
from ...middleware import current_request
from ...sites import has_sites, new_site_id, site_id_for_rules
from ..edited import is_row, main_forms
from .sittings import is_first_sitting


@dataclass(frozen=True)
class Rule:
    """A panel is cloned and bound many times, so rules are told apart by what they say."""

    given: Any = field(compare=False)
    spelt: str

    @classmethod
    def of(cls, given: Any) -> Rule:
        return cls(given, repr(given))


@dataclass(frozen=True, eq=False)
class Editor:
    subject: Subject
    decided: dict[Rule, bool] = field(default_factory=dict)

    def passes(self, rule: Rule) -> bool:
        if rule not in self.decided:
            self.decided[rule] = self.subject.permits(rule.given).allowed
        return self.decided[rule]


def request_of(user: Any) -> HttpRequest:
    """A script may act for a user, with no request of theirs."""
    request = current_request()
    if request is None or getattr(request, "user", None) != user:
        request = HttpRequest()
        request.user = user
    return request


def editor_of(user: Any, record: Any, form: Any = None) -> Editor:
    request = request_of(user)
    parent = getattr(form, "parent_page", None)
    is_unsaved = record._state.adding
    site_id = site_id_for_rules(request, parent if is_unsaved and parent else record)
    if is_unsaved and site_id is None and not parent and has_sites():
        site_id = new_site_id(request, type(record), getattr(form, "data", {}))
    is_new = is_unsaved or (form is not None and is_first_sitting(form, request))
    return Editor(Subject(request, record, is_new, site_id, parent))


def editor_of_form(form: Any, user: Any) -> Editor:
    request = current_request()
    if not request or not is_row(form):
        return editor_of(user, form.instance, form)
    around = [one.pipit_editor for one in main_forms(request) if getattr(one, "pipit_editor", None)]
    return around[-1] if around else editor_of(user, edited(request).record or form.instance)
