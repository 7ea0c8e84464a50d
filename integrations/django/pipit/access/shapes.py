"""What a rule, a context and a target must look like. It mirrors `core/access/validate.ts`."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

MAX_DEPTH = 32
#: White space as JavaScript has it.
SPACES = "\t\n\v\f\r \xa0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff" + "".join(map(chr, range(0x2000, 0x200B)))

Data = Mapping[str, Any]


class Malformed(Exception):
    """It denies the whole decision, under `not` too."""


class Shape(NamedTuple):
    test: Callable[[Any], bool]
    expected: str


def is_list(value: Any) -> bool:
    return isinstance(value, (list, tuple))


def is_object(value: Any) -> bool:
    return isinstance(value, Mapping)


def is_text(value: Any) -> bool:
    return isinstance(value, str) and bool(re.search(f"[^{SPACES},]", value))


def is_texts(value: Any) -> bool:
    return is_list(value) and all(map(is_text, value))


def is_id(value: Any) -> bool:
    return is_text(value) or (type(value) in (int, float) and math.isfinite(value))


def map_of(test: Callable[[Any], bool]) -> Callable[[Any], bool]:
    return lambda value: is_object(value) and all(map(test, value.values()))


TEXT = Shape(is_text, "a name")
FLAG = Shape(lambda value: isinstance(value, bool), "true or false")
ID = Shape(is_id, "an id")
OBJECT = Shape(is_object, "an object")
TEXTS = Shape(is_texts, "a list of names")
NAMES = Shape(lambda value: is_text(value) or (is_texts(value) and bool(value)), "one or more names")
TEXTS_BY_KEY = Shape(map_of(is_texts), "an object of lists of names")
FLAGS = Shape(map_of(FLAG.test), "an object of true or false")
RULES = Shape(lambda value: is_list(value) and bool(value), "a list of one or more rules")

RULE = {
    "permission": NAMES,
    "groups": NAMES,
    "superuser": FLAG,
    "feature": TEXT,
    "action": TEXT,
    "stage": Shape(lambda value: value in ("create", "edit"), '"create" or "edit"'),
    "all": RULES,
    "any": RULES,
    "not": OBJECT,
}
CONTEXT = {"user": OBJECT, "site": ID, "sites": Shape(is_list, "a list"), "features": FLAGS}
USER = {"id": ID, "superuser": FLAG, "superadmin": FLAG, "groups": TEXTS, "permissions": TEXTS, "sites": TEXTS_BY_KEY}
SITE = {"id": ID, "aliases": TEXTS, "groups": TEXTS_BY_KEY, "features": FLAGS}
TARGET = {
    "id": Shape(lambda value: value == "" or is_id(value), "an id"),
    "owner": Shape(lambda value: is_id(value.get("id") if is_object(value) else value), "an id"),
    "members": Shape(map_of(lambda value: is_text(value) or is_texts(value)), "an object of roles by user id"),
    "grants": TEXTS_BY_KEY,
}


def is_near_miss(given: str, known: str) -> bool:
    """Whether two keys differ only by case and one added, dropped, changed or swapped letter."""
    key, at = given.lower(), 0
    while at < len(known) and key[at : at + 1] == known[at]:
        at += 1
    a, b = key[at:], known[at:]
    return a[1:] == b[1:] or a[1:] == b or a == b[1:] or a[1:2] + a[:1] + a[2:] == b


def check_data(value: Any, shapes: Mapping[str, Shape], path: str, *, spelling: bool = True) -> None:
    """Data may carry keys of its own, such as a user's name. One that nearly spells a missing key is a mistake."""
    if not is_object(value):
        raise Malformed(f"{path} must be an object.")
    for key, shape in shapes.items():
        if value.get(key) is not None and not shape.test(value[key]):
            raise Malformed(f"{path}.{key} must be {shape.expected}.")
        for own in value if spelling and key != "id" and key not in value else ():
            if own not in shapes and is_near_miss(own, key):
                raise Malformed(f'{path} has the key "{own}". Is "{key}" meant?')


def check_context(context: Any) -> None:
    check_data(context, CONTEXT, "context")
    if context.get("user") is not None:
        check_data(context["user"], USER, "context.user")
    for index, site in enumerate(context.get("sites") or ()):
        check_data(site, SITE, f"context.sites[{index}]")
        if site.get("id") is None:
            raise Malformed(f"context.sites[{index}] has no id.")


def check_target(target: Any) -> None:
    """A target is often a whole record, whose other fields may be called anything."""
    check_data(target, TARGET, "target", spelling=False)


def check_rule(rule: Any, path: str = "rule", depth: int = 0) -> None:
    if not is_object(rule):
        raise Malformed(f"{path} must be an object.")
    if depth > MAX_DEPTH:
        raise Malformed(f"The rule is nested more than {MAX_DEPTH} levels deep.")
    if depth and not rule:
        raise Malformed(f"{path} is empty.")
    for key, value in rule.items():
        if key not in RULE:
            raise Malformed(f'{path} has the unknown key "{key}". Use: {", ".join(RULE)}.')
        if not RULE[key].test(value):
            raise Malformed(f"{path}.{key} must be {RULE[key].expected}.")
        if key == "not":
            check_rule(value, f"{path}.not", depth + 1)
        for index, part in enumerate(value if key in ("all", "any") else ()):
            check_rule(part, f"{path}.{key}[{index}]", depth + 1)


def fault_in(rule: Any) -> str | None:
    try:
        check_rule(rule)
    except Malformed as fault:
        return str(fault)
    return None


def values_in(rule: Any, key: str) -> list[Any]:
    """What a rule has for a key, at any depth. A malformed one has nothing."""

    def walk(part: Data) -> list[Any]:
        inner = [*part.get("all", ()), *part.get("any", ()), *([part["not"]] if "not" in part else ())]
        return [*([part[key]] if key in part else ()), *(value for one in inner for value in walk(one))]

    return [] if fault_in(rule) else walk(rule)
