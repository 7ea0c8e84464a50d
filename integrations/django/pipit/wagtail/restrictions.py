"""Takes restricted fields out of Wagtail's forms, so that nothing that is posted can reach them."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from django.db.models import Model
from modelcluster.models import get_all_child_m2m_relations, get_all_child_relations

from ..middleware import current_request, request_to_enforce


@dataclass(frozen=True)
class Rule:
    """All of the permissions, and any of the groups. A superuser passes."""

    permissions: tuple[str, ...]
    groups: tuple[str, ...]

    def allows(self, user: Any) -> bool:
        if not user.has_perms(self.permissions):
            return False
        return not self.groups or user.is_superuser or user.groups.filter(name__in=self.groups).exists()


#: The names of fields and inline relations. They are kept by model, since an inline row's form knows no panels.
_restricted: dict[type[Model], dict[Rule, set[str]]] = defaultdict(lambda: defaultdict(set))


def restrict(model: type[Model], rule: Rule, names: list[str]) -> None:
    _restricted[model][rule].update(names)


def all_restrictions() -> list[tuple[type[Model], Rule, set[str]]]:
    return [(model, rule, names) for model, rules in _restricted.items() for rule, names in rules.items()]


def denied_names(model: type[Model], user: Any) -> set[str]:
    rules = _restricted.get(model)
    if not rules:
        return set()
    request = None if user else request_to_enforce()
    user = user or (request and request.user)
    return {name for rule, names in rules.items() if user and not rule.allows(user) for name in names}


def copy_denied(latest: Any, reverted: Any, user: Any) -> None:
    """Going back to an old revision would otherwise change what the user may not."""
    denied = denied_names(type(reverted), user)
    for field in reverted._meta.fields:
        if field.name in denied:
            setattr(reverted, field.attname, getattr(latest, field.attname))
    relations = [relation.get_accessor_name() for relation in get_all_child_relations(reverted)]
    for name in [*relations, *(field.name for field in get_all_child_m2m_relations(reverted))]:
        if name in denied:
            getattr(reverted, name).set(list(getattr(latest, name).all()))
        elif name in relations:
            rows = {row.pk: row for row in getattr(latest, name).all() if row.pk is not None}
            for row in getattr(reverted, name).all():
                if row.pk in rows:
                    copy_denied(rows[row.pk], row, user)


def is_reverting(instance: Any) -> bool:
    request = current_request()
    match = request and request.resolver_match
    return bool(match and "revision_id" in match.kwargs and instance.pk and hasattr(instance, "latest_revision"))


def remove_denied(form: Any) -> None:
    model, instance = form._meta.model, form.instance
    for name in denied_names(model, form.for_user):
        form.fields.pop(name, None)
        form.formsets.pop(name, None)
    if _restricted and is_reverting(instance):
        copy_denied(model._base_manager.get(pk=instance.pk).get_latest_revision_as_object(), instance, form.for_user)
