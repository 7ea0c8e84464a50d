"""
Keeps the restricted values of inline rows that have no id.

Wagtail rebuilds such a row from what is posted. So its form has a hidden mark, by which the stored row is found, and
the restricted values are taken from that. A mark holds no value, and fits only the place in the form that it was for.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from django import forms
from django.forms.models import model_to_dict
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext_lazy as _

from ..edited import is_row
from .likeness import Likeness, holds_restricted, likeness_of, pair_up
from .rules import child_relations, copy_denied, guarded_relations, is_guarded, remove_denied, user_of

MARK = "pipit_row"
#: The mark of a row that has an id, or has never been saved.
PLAIN = "-"
LOST = _(
    "Someone has changed this row since you opened the page, and saving would lose its restricted values. "
    "Open the page again in a new tab, and make your changes there."
)


class MarkField(forms.CharField):
    def __init__(self, form: forms.BaseForm) -> None:
        super().__init__(widget=forms.HiddenInput, required=False, initial=PLAIN)
        self.form = form
        self.is_lost = False

    def has_changed(self, initial: Any, data: Any) -> bool:
        """Wagtail drops a row with no id unless its form has changed."""
        return data not in (None, PLAIN)

    def validate(self, value: Any) -> None:
        if self.is_lost:
            # A hidden field's own error would not be shown.
            self.form.add_error(None, LOST)


def add_mark(row: Any, user: Any) -> None:
    if MARK not in row.fields and is_guarded(row._meta.model, user):
        row.fields[MARK] = MarkField(row)


def masked(likeness: Likeness, owner: Any, prefix: str) -> Likeness:
    """Equal values must not look equal in two places, nor be open to guessing."""
    salt = f"pipit.row:{owner._meta.label}:{owner.pk}:{prefix}"
    return Likeness(*(salted_hmac(salt, part).hexdigest()[:20] for part in [likeness.open, likeness.closed]))


def mark_of(row: Any, owner: Any, user: Any) -> str:
    likeness = masked(likeness_of(row.instance, user), owner, row.prefix)
    return f"{likeness.open}-{likeness.closed}"


def guarded_formsets(form: Any, user: Any) -> dict[str, Any]:
    formsets = getattr(form, "formsets", {})
    return {name: formsets[name] for name in guarded_relations(form._meta.model, user) if name in formsets}


def is_deleted(row: Any) -> bool:
    return "DELETE" in row.fields and bool(row["DELETE"].data)


def repeats(row: Any, stored: Any) -> bool:
    """Whether the form has been posted with just the values that a stored row has."""
    initial = model_to_dict(stored, [name for name in row.fields if name != stored._meta.pk.name])
    return not any(row.fields[name].has_changed(value, row[name].data) for name, value in initial.items())


class RowFollower:
    """`owner` is the stored record whose form it is, or that the form copies."""

    def __init__(self, owner: Any, user: Any, *, is_copy: bool) -> None:
        self.owner = owner
        self.user = user
        self.is_copy = is_copy

    def follow(self, form: Any, stored: Any) -> None:
        for name, formset in guarded_formsets(form, self.user).items():
            for row in formset.forms:
                remove_denied(row, self.user)
                add_mark(row, self.user)
            if form.is_bound:
                self.restore(formset.forms, list(getattr(stored, name).all()) if stored else [])
            else:
                self.mark(formset.initial_forms)

    def mark(self, rows: Sequence[Any]) -> None:
        for row in rows:
            if row.instance.pk is None:
                row.initial[MARK] = mark_of(row, self.owner, self.user)
            self.follow(row, row.instance)

    def restore(self, rows: Sequence[Any], stored_rows: Sequence[Any]) -> None:
        found = self.find(rows, stored_rows)
        is_any_left = any(holds_restricted(one, self.user) for one in left_of(stored_rows, found))
        for row in rows:
            stored = found.get(row)
            if stored is not None and row.instance.pk is None:
                self.take_over(stored, row.instance)
            if not is_deleted(row):
                row.fields[MARK].is_lost = is_any_left and stored is None and row[MARK].data != PLAIN
                self.follow(row, stored)

    def find(self, rows: Sequence[Any], stored_rows: Sequence[Any]) -> dict[Any, Any]:
        """The stored row of each form that has one. No row is given twice."""
        found: dict[Any, Any] = {}
        by_id = {str(stored.pk): stored for stored in stored_rows if stored.pk is not None}
        for row in rows:
            posted_id = str(row[row._meta.model._meta.pk.name].data)
            if posted_id in by_id:
                found[row] = by_id.pop(posted_id)
        kept = [row for row in rows if not is_deleted(row)]
        found |= self.by_marks(kept, found, stored_rows)
        # An API sends no marks.
        for row in [row for row in kept if row not in found and row[MARK].data is None]:
            alike = [stored for stored in left_of(stored_rows, found) if repeats(row, stored)]
            if len({likeness_of(stored, self.user).closed for stored in alike}) == 1:
                found[row] = alike[0]
        # Last, since a row that an autosave has removed already would otherwise take another's place.
        return found | self.by_marks([row for row in rows if is_deleted(row)], found, stored_rows)

    def by_marks(self, rows: Sequence[Any], found: dict[Any, Any], stored_rows: Sequence[Any]) -> dict[Any, Any]:
        marks = {row: str(row[MARK].data).split("-") for row in rows if row not in found}
        wanted = {row: Likeness(*parts) for row, parts in marks.items() if len(parts) == 2 and all(parts)}
        free = left_of(stored_rows, found) if wanted else []
        pairs = pair_up(wanted, free, self.user, lambda row, likeness: masked(likeness, self.owner, row.prefix))
        return {row: free[at] for row, at in pairs.items()}

    def take_over(self, stored: Any, rebuilt: Any) -> None:
        copy_denied(stored, rebuilt, self.user, is_new_record=self.is_copy)
        if stored.pk is not None and not self.is_copy:
            # It has been published since the form was opened. Without its id it would be stored a second time.
            rebuilt.pk, rebuilt._state.adding = stored.pk, False
            for name in child_relations(type(stored)):
                getattr(rebuilt, name).set(list(getattr(stored, name).all()))


def left_of(stored_rows: Sequence[Any], found: dict[Any, Any]) -> list[Any]:
    taken = {id(stored) for stored in found.values()}
    return [stored for stored in stored_rows if id(stored) not in taken]


def follow_rows(form: Any, stored: Any, user: Any) -> None:
    RowFollower(stored, user, is_copy=stored is not form.instance).follow(form, stored)


def new_marks(form: Any, owner: Any, user: Any) -> Iterator[tuple[str, str]]:
    for formset in guarded_formsets(form, user).values():
        for row in (row for row in formset.forms if not is_deleted(row)):
            if row.instance.pk is None and row.has_changed():
                yield row.add_prefix(MARK), mark_of(row, owner, user)
            yield from new_marks(row, owner, user)


def updates_after_autosave(usual: Callable[[Any], list[tuple[str, str]]], form: Any) -> list[tuple[str, str]]:
    return [*usual(form), *([] if is_row(form) else new_marks(form, form.instance, user_of(form)))]
