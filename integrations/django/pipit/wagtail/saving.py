"""Saves a chooser's form as "Save draft" does in Wagtail's own views."""

from __future__ import annotations

from typing import Any

from django.db.models import Model
from modelcluster.models import get_all_child_m2m_relations
from wagtail.log_actions import log
from wagtail.models import DraftStateMixin, RevisionMixin
from wagtail.models.orderable import set_max_order


def store_as_draft(form: Any, user: Any) -> Model:
    """Nothing is published: a live record gets only a revision."""
    record = form.instance
    is_new, has_drafts = record._state.adding, isinstance(record, DraftStateMixin)
    if has_drafts and is_new:
        record.live = False
    if has_drafts and record.live:
        form.save(commit=False)
        form.save_m2m()
    else:
        form.save()
        # A plain form has set these in memory, after the record was stored.
        if get_all_child_m2m_relations(record):
            record.save()
    order_field = getattr(record, "sort_order_field", None)
    if is_new and order_field and getattr(record, order_field) is None:
        set_max_order(record, order_field)
    # A draft may lack values that are outside this form.
    revision = record.save_revision(user=user, clean=False) if isinstance(record, RevisionMixin) else None
    log(record, "wagtail.create" if is_new else "wagtail.edit", user=user, revision=revision, content_changed=True)
    return record  # type: ignore[no-any-return]
