"""Which fields a user is denied. They are taken out of Wagtail's forms, so that nothing that is posted can reach them."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from django.db.models import Model
from django.http import HttpRequest
from modelcluster.models import get_all_child_m2m_relations, get_all_child_relations

from ...middleware import current_request, per_request, request_to_enforce


@dataclass(frozen=True)
class Rule:
    """All of the permissions, and any of the groups. A superuser passes."""

    permissions: tuple[str, ...]
    groups: tuple[str, ...]

    def allows(self, user: Any) -> bool:
        request = current_request()
        return passes_in(request, self, user) if request else passes(self, user)


def passes(rule: Rule, user: Any) -> bool:
    if not user.has_perms(rule.permissions):
        return False
    return not rule.groups or user.is_superuser or user.groups.filter(name__in=rule.groups).exists()


@per_request
def passes_in(request: HttpRequest, rule: Rule, user: Any) -> bool:
    return passes(rule, user)


#: The names of fields and inline relations. They are kept by model, since an inline row's form knows no panels.
_restricted: dict[type[Model], dict[Rule, set[str]]] = defaultdict(lambda: defaultdict(set))


def restrict(model: type[Model], rule: Rule, names: list[str]) -> None:
    _restricted[model][rule].update(names)


def all_restrictions() -> list[tuple[type[Model], Rule, set[str]]]:
    return [(model, rule, names) for model, rules in _restricted.items() for rule, names in rules.items()]


def bind_panels(model: Any) -> None:
    """A restriction is known once its panel is bound. A snippet's is with the URLs, and a page's on demand."""
    if hasattr(model, "get_edit_handler"):
        model.get_edit_handler().get_form_options()


def user_of(form: Any) -> Any:
    """Nothing in a script, which is not restricted."""
    if getattr(form, "for_user", None) or not _restricted:
        return getattr(form, "for_user", None)
    request = request_to_enforce()
    return request and request.user


def child_relations(model: type[Model]) -> dict[str, type[Model]]:
    return {relation.get_accessor_name(): relation.related_model for relation in get_all_child_relations(model)}


def denied_names(model: type[Model], user: Any) -> set[str]:
    rules = _restricted.get(model, {})
    return {name for rule, names in rules.items() if user and not rule.allows(user) for name in names}


def denied_relations(model: type[Model], user: Any) -> set[str]:
    """Tags are rows too, under another name than their field's."""
    denied = denied_names(model, user)
    tag_rows = {getattr(field, "through", None) for field in model._meta.get_fields() if field.name in denied}
    return {name for name, rows in child_relations(model).items() if name in denied or rows in tag_rows}


def guarded_relations(model: type[Model], user: Any) -> list[str]:
    """Those whose rows the user may edit, but not all of each row."""
    denied = denied_relations(model, user)
    relations = child_relations(model).items()
    return [name for name, rows in relations if name not in denied and rows is not model and is_guarded(rows, user)]


def is_guarded(model: type[Model], user: Any) -> bool:
    return bool(user and (denied_names(model, user) or guarded_relations(model, user)))


def remove_denied(form: Any, user: Any) -> None:
    for name in denied_names(form._meta.model, user):
        form.fields.pop(name, None)
        getattr(form, "formsets", {}).pop(name, None)


def copy_denied(source: Any, target: Any, user: Any, *, is_new_record: bool = False) -> None:
    """A new record, unlike another version of the same one, can share neither unique values nor rows."""
    model = type(target)
    denied = denied_names(model, user)
    for field in model._meta.fields:
        if field.name in denied and not (is_new_record and field.unique):
            setattr(target, field.attname, getattr(source, field.attname))
    for name in {field.name for field in get_all_child_m2m_relations(model)} & denied:
        getattr(target, name).set(list(getattr(source, name).all()))
    for name in denied_relations(model, user):
        if is_new_record:
            source.copy_child_relation(name, target)
        else:
            getattr(target, name).set(list(getattr(source, name).all()))
