"""Going back to an old revision must not change what the user may not. Restricted values stay as they last were."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.utils.translation import gettext_lazy as _

from ...middleware import current_request
from .editors import editor_of
from .likeness import holds_restricted, likeness_of, pair_up
from .rules import bind_panels, copy_denied, guarded_relations, is_guarded

UNTRACEABLE = _(
    "You cannot go back to this version, since it is unclear which of its rows today’s restricted values belong to. "
    "Ask someone who may change those."
)


@dataclass(eq=False)
class Lineage:
    """One row, through the revisions."""

    versions: list[Any]
    #: The rows that appeared when this one was last seen. Any of them may be this one, wholly rewritten.
    heirs: list[Lineage] = field(default_factory=list)

    def may_now_be(self) -> list[Any]:
        return [self.versions[-1], *(row for heir in self.heirs for row in heir.may_now_be())]


def pairs_between(lineages: Sequence[Lineage], rows: Sequence[Any], user: Any) -> dict[Lineage, Any]:
    by_id = {row.pk: row for row in rows if row.pk is not None}
    pairs = {one: by_id.pop(one.versions[-1].pk) for one in lineages if one.versions[-1].pk in by_id}
    free = [row for row in rows if not any(row is taken for taken in pairs.values())]
    wanted = {one: likeness_of(one.versions[-1], user) for one in lineages if one not in pairs} if free else {}
    for lineage, at in pair_up(wanted, free, user).items():
        is_same_outside = wanted[lineage].open == likeness_of(free[at], user).open
        is_other_id = None not in (lineage.versions[-1].pk, free[at].pk)
        # That two rows have nothing restricted says nothing.
        if is_same_outside or (holds_restricted(free[at], user) and not is_other_id):
            pairs[lineage] = free[at]
    return pairs


def trace(old_rows: Sequence[Any], later_lists: Sequence[Sequence[Any]], user: Any) -> list[Lineage]:
    traced = [Lineage([row]) for row in old_rows]
    present, gone = list(traced), list[Lineage]()
    for rows in later_lists:
        pairs = pairs_between(present, rows, user)
        others = [row for row in rows if not any(row is taken for taken in pairs.values())]
        # A revert may have brought one back.
        pairs |= pairs_between(gone, others, user)
        born = [Lineage([row]) for row in others if not any(row is taken for taken in pairs.values())]
        for lineage, row in pairs.items():
            lineage.versions.append(row)
            lineage.heirs = []
        for lineage in (one for one in present if one not in pairs):
            lineage.heirs = [one for one in born if None in (lineage.versions[-1].pk, one.versions[-1].pk)]
        gone = [one for one in [*gone, *present] if one not in pairs]
        present = [*pairs, *born]
    return traced


def keep_latest(old: Any, later: Sequence[Any], user: Any) -> None:
    """`later` are the record's versions since, oldest first."""
    for name in guarded_relations(type(old), user):
        old_rows = list(getattr(old, name).all())
        for lineage in trace(old_rows, [list(getattr(version, name).all()) for version in later], user):
            if len({likeness_of(row, user).closed for row in lineage.may_now_be()}) > 1:
                raise PermissionDenied(UNTRACEABLE)
            keep_latest(lineage.versions[0], lineage.versions[1:], user)
    if later:
        copy_denied(later[-1], old, user)


def restore(old: Any, revision_id: Any, user: Any) -> None:
    """`old` is the record as that revision has it."""
    model = type(old)
    bind_panels(model)
    if not is_guarded(model, user):
        return
    current = model._base_manager.get(pk=old.pk)
    since = []
    if guarded_relations(model, user):
        newer = current.revisions.filter(created_at__gt=current.revisions.get(pk=revision_id).created_at)
        contents = newer.order_by("created_at", "pk").values_list("content", flat=True)
        since = [model.from_serializable_data(content, check_fks=False) for content in contents]
    # Where there are no drafts, the stored record is the latest.
    latest = current.get_latest_revision_as_object() if hasattr(current, "has_unpublished_changes") else current
    keep_latest(old, [*since, latest], user)


def keep_latest_in(form: Any, user: Any) -> None:
    """For the editor that Wagtail opens on an old revision."""
    request, instance = current_request(), form.instance
    match = request and request.resolver_match
    if not (request and match and "revision_id" in match.kwargs and instance.pk and hasattr(instance, "revisions")):
        return
    try:
        restore(instance, match.kwargs["revision_id"], user)
    except PermissionDenied as refusal:
        # Wagtail says only that permission is lacking.
        messages.error(request, str(refusal), fail_silently=True)
        raise


def revert_by_action(usual: Callable[..., Any], action: Any, skip_permission_checks: bool = False) -> Any:
    if skip_permission_checks or not action.user:
        return usual(action, skip_permission_checks)
    action.check()
    old = action.revision.as_object()
    restore(old, action.revision.pk, editor_of(action.user, action.revision.content_object))
    action.revision.as_object = lambda: old
    try:
        return usual(action)
    finally:
        del action.revision.as_object
