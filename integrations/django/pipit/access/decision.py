"""Decides a rule in a context. It mirrors `core/access/decide.ts`, and tests hold the two together."""

from __future__ import annotations

import json
import logging
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from .rights import actions_of, current_site, entry_of, groups_of, names_in, permissions_of, text_of
from .shapes import Data, Malformed, check_context, check_rule, is_object

logger = logging.getLogger("pipit.access")


@dataclass(frozen=True)
class Decision:
    allowed: bool
    #: Why, in English.
    reason: str
    #: The key of the rule that denied, or `invalid` for a malformed rule, context or target.
    cause: str | None = None
    #: What was lacking: the permission, groups, feature, action or stage.
    needs: str | None = None

    def __bool__(self) -> bool:
        return self.allowed


ALLOWED = Decision(True, "The rule holds.")


def denial(cause: str, reason: str, needs: str | None = None) -> Decision:
    return Decision(False, reason, cause, needs)


@dataclass(frozen=True)
class Judge:
    context: Data
    site: Data | None
    target: Data | None

    @property
    def user(self) -> Data:
        return self.context.get("user") or {}

    def decide(self, rule: Data) -> Decision:
        """Every part is tried, with no short cut, so that an unknown feature is found wherever it stands."""
        decisions = [*map(self.decide, rule.get("all", ())), *self.of_place(rule), *self.of_user(rule)]
        options = [self.decide(part) for part in rule.get("any", ())]
        if options and not any(options):
            decisions.append(denial("any", f"None of these holds: {' '.join(one.reason for one in options)}"))
        if "not" in rule and self.decide(rule["not"]):
            spelt = json.dumps(rule["not"], separators=(",", ":"), ensure_ascii=False, default=dict)
            decisions.append(denial("not", f"Ruled out by {spelt}."))
        return next((one for one in decisions if not one), ALLOWED)

    def is_on(self, feature: str) -> bool:
        def setting_of(holder: Data | None) -> Any:
            return entry_of(holder and holder.get("features"), feature)

        # A flag that only other sites set is known, and off here.
        if all(setting_of(one) is None for one in [self.context, *(self.context.get("sites") or ())]):
            raise Malformed(f'The feature "{feature}" is unknown.')
        return bool(setting_of(self.context) if setting_of(self.site) is None else setting_of(self.site))

    def of_place(self, rule: Data) -> Iterator[Decision]:
        """What holds for a superuser too."""
        feature, stage = rule.get("feature"), rule.get("stage")
        if feature and not self.is_on(feature):
            yield denial("feature", f'The feature "{feature}" is off.', feature)
        if stage and stage != ("create" if (self.target or {}).get("id") in (None, "") else "edit"):
            yield denial("stage", f'Only at the stage "{stage}".', stage)

    def of_user(self, rule: Data) -> Iterator[Decision]:
        user, site, action = self.user, self.site, rule.get("action")
        is_superuser = bool(user.get("superuser"))
        if rule.get("superuser", is_superuser) != is_superuser:
            yield denial("not", "Not for superusers.") if is_superuser else denial("superuser", "Only for superusers.")
        if is_superuser:
            return
        held = permissions_of(user, site)
        if lacking := ", ".join(name for name in names_in(rule.get("permission")) if name not in held):
            yield denial("permission", f"Needs the permission {lacking}.", lacking)
        groups = names_in(rule.get("groups"), ",")
        if groups and not set(groups) & set(groups_of(user, site)):
            yield denial("groups", f"Only for members of {', '.join(groups)}.", ", ".join(groups))
        if action and action not in actions_of(user, self.target, site):
            yield denial("action", f"Needs the right to {action} this record.", action)


def site_in(context: Data, hostname: str) -> Data | None:
    site, named = current_site(context, hostname), context.get("site")
    if site is not None or named is None:
        return site
    if context.get("sites") is not None:
        raise Malformed(f"context.site is {text_of(named)}, which is not in context.sites.")
    return {"id": named}


def decide_in(context: Any, rule: Any, target: Any = None, hostname: str = "") -> Decision:
    """What is malformed denies, and its cause is logged."""
    try:
        check_rule(rule)
        if context is None:
            return denial("invalid", "There is no context.")
        check_context(context)
        if target is not None and not is_object(target):
            raise Malformed("target must be an object.")
        return Judge(context, site_in(context, hostname), target).decide(rule)
    except Malformed as fault:
        logger.warning("Pipit denied access: %s", fault)
        return denial("invalid", str(fault))
