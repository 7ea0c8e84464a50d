"""What a context gives its user. It mirrors `core/access/rights.ts` and `sites.ts`."""

from __future__ import annotations

import re
from typing import Any
from urllib.parse import quote

from .shapes import SPACES, Data, check_target, is_list, is_object, values_in

LAST_SEGMENT = re.compile(r"(?:https?:/)?/[^?#]*/([^/?#]+?)(?:\.json)?/?(?:[?#].*)?")


def list_of(value: Any) -> list[Any]:
    return [] if value is None else list(value) if is_list(value) else [value]


def names_in(value: Any, separators: str = SPACES) -> list[str]:
    parts = re.split(f"[{separators}]", value) if isinstance(value, str) else list_of(value)
    return [name for part in parts if (name := part.strip(SPACES))]


def permissions_in(rule: Any) -> list[str]:
    return [name for value in values_in(rule, "permission") for name in names_in(value)]


def text_of(reference: Any) -> str:
    """Ids are compared as text. A record stands for its id."""
    value = reference.get("id") if is_object(reference) else reference
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)


def entry_of(entries: Any, key: Any) -> Any:
    return next((value for name, value in (entries or {}).items() if text_of(name) == text_of(key)), None)


def belongs_to(record: Data, site: Data | None) -> bool:
    """A site is named by its id, its record, or its URL. A record that names none is shared."""
    key = next((key for key in ["site", "site_id", "siteId"] if key in record), None)
    if site is None or key is None:
        return True
    wanted = text_of(site)
    for text in map(text_of, list_of(record[key])):
        in_url = LAST_SEGMENT.fullmatch(text)
        if text == wanted or (in_url[1] if in_url else text) == quote(wanted, safe="!'()*"):
            return True
    return False


def plain_host(host: Any) -> str | None:
    try:
        return re.sub(r"\.?(:\d*)?$", "", host.strip().lower(), count=1).encode("idna").decode() or None
    except (AttributeError, UnicodeError):
        return None


def current_site(context: Data, hostname: str) -> Data | None:
    """The site that the context names, else the one with this hostname, else the one with this alias."""
    sites: list[Data] = context.get("sites") or []
    if context.get("site") is not None:
        return next((site for site in sites if text_of(site) == text_of(context["site"])), None)
    host = plain_host(hostname)
    named = (
        site for key in ["hostname", "aliases"] for site in sites if host in map(plain_host, list_of(site.get(key)))
    )
    return next(named, None) if host else None


def groups_of(user: Data, site: Data | None) -> list[str]:
    """Memberships of other sites are never read."""
    if site is None:
        return list_of(user.get("groups"))
    on_site = list_of(entry_of(user.get("sites"), site))
    return [*list_of(user.get("groups")), *on_site, *(["Admins"] if user.get("superadmin") else [])]


def permissions_of(user: Data, site: Data | None) -> list[str]:
    by_group = (list_of(entry_of(site and site.get("groups"), group)) for group in groups_of(user, site))
    return [*list_of(user.get("permissions")), *(name for names in by_group for name in names)]


def line_of(target: Any, site: Data | None) -> list[Data]:
    """A record and its ancestors, up to one of another site, or to where a cycle closes."""
    line: list[Data] = []
    while is_object(target) and not any(target is one for one in line):
        check_target(target)
        if not belongs_to(target, site):
            break
        line.append(target)
        target = target.get("parent")
    return line


def actions_of(user: Data, target: Data | None, site: Data | None) -> list[str]:
    """A role or a grant above a record holds on it. An owner may view and edit unless `grants.owner` says otherwise."""
    line = line_of(target, site)
    if user.get("id") is None:
        return []
    roles = {role for record in line for role in list_of(entry_of(record.get("members"), user))}
    if any(record.get("owner") is not None and text_of(record["owner"]) == text_of(user) for record in line):
        roles.add("owner")
    actions = []
    for role in roles:
        grants = [given for record in line if (given := entry_of(record.get("grants"), role)) is not None]
        actions += [one for given in grants for one in given] if grants or role != "owner" else ["view", "edit"]
    return actions
