"""The attributes of <pipit-chooser> that follow from a chooser."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from django.db.models import Model
from django.utils.http import urlencode
from django.utils.text import capfirst

from ..hosts import host
from .paths import has_text_key
from .rights import Rights
from .viewer import GRANT_PARAM, Viewer, token_for

Attributes = dict[str, Any]


class Tag:
    def __init__(self, rights: Rights) -> None:
        self.rights = rights
        self.declared = rights.declared
        self.model = rights.model

    def attributes(self, viewer: Viewer | None, targets: Sequence[type[Model]]) -> Attributes:
        """For a field that takes records of these models. A script has no viewer."""
        declared = self.declared
        return {
            "src": self.src(viewer),
            # The server applies the scope, by the record being edited rather than by the page's context.
            "unscoped": True,
            "columns": [
                {**column, "label": capfirst(column["label"])} if "label" in column else column
                for column in declared.columns
            ],
            "tree": declared.parent_field,
            "image_field": "image" if declared.image_field else None,
            "edit_url": viewer and self.edit_url(viewer),
            "creatable": declared.has_form,
            "editable": declared.editable,
            "source_options": self.source_options(),
        }

    def icon(self) -> str | None:
        return self.declared.icon

    def src(self, viewer: Viewer | None) -> str:
        query = [("site", site_id) for site_id in viewer.site_ids] if viewer else []
        if viewer and viewer.grant:
            query.append((GRANT_PARAM, token_for(viewer.request, self.declared.name, viewer.grant)))
        return f"{self.declared.url}?{urlencode(query)}" if query else self.declared.url

    def edit_url(self, viewer: Viewer) -> str | None:
        template = host().edit_url(viewer.request, self.model)
        is_escaped = viewer.grant and has_text_key(self.model)
        return template.replace("{id}", "{url_key}") if template and is_escaped else template

    def source_options(self) -> dict[str, Any]:
        return {
            "pagination": "offset",
            "bulkParam": "id__in",
            "orderFields": self.declared.order_fields,
            # The endpoint has added the id to every order.
            "breaksTies": False,
            **({} if self.declared.is_searchable else {"params": {"search": ""}}),
        }
