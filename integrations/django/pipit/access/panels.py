"""Tells a <pipit-panel> what the server has decided by."""

from __future__ import annotations

from typing import Any

from .requests import Subject


def own_roles(target: dict[str, Any] | None, user_id: str) -> dict[str, Any] | None:
    if target is None:
        return None
    members = {key: roles for key, roles in target.get("members", {}).items() if key == user_id}
    return {**target, "members": members, "parent": own_roles(target.get("parent"), user_id)}


def panel_attributes(subject: Subject, rule: Any) -> dict[str, Any]:
    """Other users' roles are no business of the page."""
    return {"rule": rule, "target": own_roles(subject.target_for(rule), str(subject.request.user.pk))}
