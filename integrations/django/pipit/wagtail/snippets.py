"""A chooser for records that have drafts or translations, and so could not be told apart by their titles."""

from __future__ import annotations

from collections.abc import Container
from typing import Any

from django.conf import settings
from django.db.models import Model
from django.http import HttpRequest
from django.utils.translation import gettext as _
from wagtail.models import DraftStateMixin, Locale, TranslatableMixin

from ..choosers.chooser import ModelChooser, Rows


class SnippetChooser(ModelChooser):
    def __init__(self, model: type[Model], **options: Any) -> None:
        super().__init__(model, **options)
        self.has_drafts = issubclass(model, DraftStateMixin)
        self.is_translatable = issubclass(model, TranslatableMixin)
        self.filters += [name for name, has in [("live", self.has_drafts), ("locale", self.is_translatable)] if has]

    @property
    def has_languages(self) -> bool:
        return self.is_translatable and getattr(settings, "WAGTAIL_I18N_ENABLED", False)

    def with_related(self, rows: Rows) -> Rows:
        return super().with_related(rows.select_related("locale") if self.has_languages else rows)

    def describe_one(self, record: Any, foreign: Container[Model]) -> dict[str, Any]:
        state = {"state": record.status_string, "live": record.live} if self.has_drafts else {}
        language = {"language": record.locale.get_display_name()} if self.has_languages else {}
        return {**super().describe_one(record, foreign), **state, **language}

    def attributes(self, request: HttpRequest | None, target: type[Model], site_id: Any) -> dict[str, Any]:
        attributes = {"description_field": "{state} · {language}", **super().attributes(request, target, site_id)}
        if self.has_languages:
            options = [{"value": locale.pk, "label": locale.get_display_name()} for locale in Locale.objects.all()]
            attributes["filters"] = [{"field": "locale", "label": _("Language"), "options": options}]
        return attributes
