"""Which fields a user is denied. They are taken out of Wagtail's forms, so that nothing that is posted can reach them."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from django.db.models import Model
from modelcluster.models import get_all_child_m2m_relations, get_all_child_relations

from ...access.shapes import values_in
from ...middleware import request_to_enforce
from .editors import Editor, Rule, editor_of_form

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


def has_stages() -> bool:
    return any(values_in(rule.given, "stage") for rules in _restricted.values() for rule in rules)


def user_of(form: Any) -> Editor | None:
    """Nothing in a script, which is not restricted. It is kept, since saving makes a new record an old one."""
    if not _restricted:
        return None
    if not hasattr(form, "pipit_editor"):
        user = getattr(form, "for_user", None) or getattr(request_to_enforce(), "user", None)
        form.pipit_editor = user and editor_of_form(form, user)
    return form.pipit_editor  # type: ignore[no-any-return]


def child_relations(model: type[Model]) -> dict[str, type[Model]]:
    return {relation.get_accessor_name(): relation.related_model for relation in get_all_child_relations(model)}


def denied_names(model: type[Model], user: Any) -> set[str]:
    rules = _restricted.get(model, {})
    return {name for rule, names in rules.items() if user and not user.passes(rule) for name in names}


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
