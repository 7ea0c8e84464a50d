"""Decides a rule for the user of a request."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from django.db.models import Model
from django.http import HttpRequest

from ..context import context_on, page_context
from ..sites import has_sites, hostname_of, site_id_for_rules, site_id_of, user_sites
from .decision import ALLOWED, Decision, decide_in, denial
from .rights import names_in
from .shapes import Data, fault_in, values_in
from .targets import key_of, line_of, own_part


@dataclass(frozen=True, eq=False)
class Subject:
    """The record that rules are asked about, with what it cannot tell of itself while it is new."""

    request: HttpRequest
    record: Model
    is_new: bool
    site_id: Any = None
    parent: Model | None = None

    def target_for(self, rule: Any) -> dict[str, Any]:
        """Roles cost a query for each ancestor, so they are read only for a rule that has an action."""
        own_id = {"id": None if self.is_new else key_of(self.record)}
        if not values_in(rule, "action"):
            return own_id
        target: Any = None
        for record in reversed(line_of(self.record, self.parent)):
            site_id = key_of(site_id_of(self.request, record)) if record is not self.record else None
            target = {**own_part(record), "parent": target, **({} if site_id is None else {"site": site_id})}
        return {**target, **own_id}

    def decide(self, rule: Any) -> Decision:
        """On the record's own site, so that rights on one site never count on another."""
        request, site_id = self.request, self.site_id
        if site_id is None or not has_sites():
            return decide_in(page_context(request), rule, self.target_for(rule), hostname_of(request))
        if str(site_id) not in {str(site.pk) for site in user_sites(request)}:
            return denial("invalid", "This record belongs to another site.")
        return decide_in(context_on(request, site_id), rule, self.target_for(rule))

    def permits(self, rule: Any) -> Decision:
        """
        The same for a restriction. Plain permissions and groups also hold if Django says so: an authentication backend
        may grant a permission without listing it, and those of Django hold on every site.
        """
        return ALLOWED if holds_in_django(self.request.user, rule) else self.decide(rule)


def holds_in_django(user: Any, rule: Any) -> bool:
    if fault_in(rule) or not rule or set(rule) - {"permission", "groups"}:
        return False
    groups = names_in(rule.get("groups"), ",")
    if groups and not user.is_superuser and not set(groups) & group_names(user):
        return False
    return bool(user.has_perms(names_in(rule.get("permission"))))


def group_names(user: Any) -> set[str]:
    """Kept on the user, as Django keeps their permissions."""
    if not hasattr(user, "_pipit_group_names"):
        user._pipit_group_names = {group.name for group in user.groups.all()}
    return set(user._pipit_group_names)


def subject_of(request: HttpRequest, record: Model) -> Subject:
    return Subject(request, record, record._state.adding, site_id_for_rules(request, record))


def as_rule(given: Any) -> Any:
    """A restriction may be just the name of a permission."""
    return {"permission": given} if isinstance(given, str) else given


def decide(request: HttpRequest, rule: Data, target: Model | Data | None = None) -> Decision:
    """Decides a rule and says why. `target` is a record, or a dict as `pipit-admin/access` takes one."""
    if isinstance(target, Model):
        return subject_of(request, target).decide(rule)
    return decide_in(page_context(request), rule, target, hostname_of(request))


def can(request: HttpRequest, rule: Data, target: Model | Data | None = None) -> bool:
    """Whether the request's user passes a rule."""
    return decide(request, rule, target).allowed
