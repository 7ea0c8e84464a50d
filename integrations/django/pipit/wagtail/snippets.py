"""The chooser of any model in a Wagtail project. Pages and files build on it."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from typing import Any

from django.conf import settings
from django.db.models import Model, QuerySet
from django.http import HttpRequest
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from wagtail.models import DraftStateMixin, Locale, Revision, TranslatableMixin, WorkflowMixin, WorkflowState
from wagtail.search import index
from wagtail.search.backends import get_search_backend

from ..choosers.chooser import ModelChooser
from ..choosers.declaration import Declaration, Rows
from ..choosers.finder import Finder
from ..choosers.paths import fields_along
from ..choosers.rights import Rights
from ..choosers.serializer import Row, Serializer
from ..choosers.tag import Attributes, Tag
from ..choosers.viewer import Viewer
from ..middleware import per_request
from . import stock
from .edited import edited_locale_id


def has_drafts(model: type[Model]) -> bool:
    return issubclass(model, DraftStateMixin)


def has_languages(model: type[Model]) -> bool:
    return issubclass(model, TranslatableMixin) and getattr(settings, "WAGTAIL_I18N_ENABLED", False)


def uses_index(declared: Declaration) -> bool:
    model: Any = declared.model
    if declared.given_search_fields is not None or not index.class_is_indexed(model):
        return False
    return bool(model.get_autocomplete_search_fields() or model.get_searchable_search_fields())


def indexed_relations(fields: Sequence[Any], prefix: str = "") -> Iterator[str]:
    for field in fields:
        if isinstance(field, index.RelatedFields):
            yield prefix + field.field_name
            yield from indexed_relations(field.fields, f"{prefix}{field.field_name}__")


class SnippetDeclaration(Declaration):
    def usual_filters(self) -> list[str]:
        kinds = {"live": DraftStateMixin, "locale": TranslatableMixin}
        return [name for name, kind in kinds.items() if issubclass(self.model, kind)]

    @property
    def is_searchable(self) -> bool:
        return super().is_searchable or uses_index(self)


class SnippetRights(Rights):
    def host_chooser(self, viewer: Viewer) -> str:
        return viewer.grant.host_chooser if viewer.grant else ""

    def offered_rows(self, viewer: Viewer) -> Rows:
        url, declared = self.host_chooser(viewer), self.declared_rows(viewer.request)
        if not url:
            return declared
        offered = stock.rows_at(url, viewer.request)
        if not isinstance(offered, QuerySet) or offered.query.is_sliced or offered.query.combinator:
            return declared.filter(pk__in=[record.pk for record in offered])
        if self.declared.queryset or offered.model is not self.model:
            return declared.filter(pk__in=offered.values("pk"))
        # As it is, it keeps its order. A join may have repeated its rows.
        return offered.distinct() if offered.query.count_active_tables() > 1 else offered


class SnippetFinder(Finder):
    def apply_search(self, rows: Rows, text: str, viewer: Viewer) -> Rows:
        """What Wagtail's index finds, and also parts of titles, which that does not."""
        if not uses_index(self.declared):
            return super().apply_search(rows, text, viewer)
        model: Any = self.model
        backend = get_search_backend()
        search = backend.autocomplete if model.get_autocomplete_search_fields() else backend.search
        # The index refuses a queryset that is filtered by anything but its own FilterFields.
        everything = model._base_manager.all()
        # On SQLite it fails at a quotation mark.
        words = text.replace('"', " ").strip()
        hits = search(words, everything.only("pk")) if words else []
        found = everything.filter(pk__in=[record.pk for record in hits])
        for path in filter(self.reach, indexed_relations(model.get_search_fields())):
            # The index cannot say whether it was another site's record that matched.
            known = everything.filter(self.reach(path)).values(f"{path}__pk")
            others = fields_along(model, path)[-1].related_model._base_manager.exclude(pk__in=known)
            found = found.exclude(pk__in=everything.filter(**{f"{path}__pk__in": others.values("pk")}).values("pk"))
        if self.declared.search_fields:
            found |= super().apply_search(everything, text, viewer)
        return rows.filter(pk__in=found.values("pk"))


def note_statuses(records: Sequence[Any]) -> None:
    """Fills the caches that `status_string` reads, with two queries for all the records."""
    of_these = {
        "base_content_type": records[0].get_base_content_type(),
        "object_id__in": [str(record.pk) for record in records],
    }
    revisions = Revision.objects.filter(approved_go_live_at__isnull=False, **of_these).defer("content")
    scheduled = {revision.object_id: revision for revision in revisions}
    has_workflows = isinstance(records[0], WorkflowMixin)
    states = list(WorkflowState.objects.active().filter(**of_these)) if has_workflows else []
    for record in records:
        record.scheduled_revision = scheduled.get(str(record.pk))
        record._current_workflow_states = [state for state in states if state.object_id == str(record.pk)]


class SnippetSerializer(Serializer):
    """Drafts and translations could not be told apart by their titles."""

    def with_related(self, rows: Rows) -> Rows:
        return super().with_related(rows.select_related("locale") if has_languages(self.model) else rows)

    def describe(self, records: Sequence[Any], visible: Rows, viewer: Viewer, foreign: Container[Model]) -> list[Row]:
        if records and has_drafts(self.model):
            note_statuses(records)
        return super().describe(records, visible, viewer, foreign)

    def describe_one(self, record: Any, foreign: Container[Model]) -> Row:
        row = super().describe_one(record, foreign)
        if has_drafts(self.model):
            row |= {"state": record.status_string, "live": record.live}
        if has_languages(self.model):
            row = {"locale": record.locale_id, **row, "language": record.locale.get_display_name()}
        return row


@per_request
def language_filter(request: HttpRequest, rights: Rights, viewer: Viewer) -> dict[str, Any]:
    """It starts at the edited record's language, if anything on offer has that."""
    locale_id = edited_locale_id(request)
    has_any = locale_id and rights.visible(viewer).filter(locale=locale_id).exists()
    options = [{"value": locale.pk, "label": locale.get_display_name()} for locale in Locale.objects.all()]
    return {"field": "locale", "label": _("Language"), "options": options, "default": locale_id if has_any else None}


class SnippetTag(Tag):
    def attributes(self, viewer: Viewer | None, targets: Sequence[type[Model]]) -> Attributes:
        attributes = {**super().attributes(viewer, targets), "strings": {"nothingChosen": self.prompt(targets)}}
        if has_drafts(self.model) or has_languages(self.model):
            attributes["description_field"] = "{state} · {language}"
        if viewer and has_languages(self.model):
            attributes["filters"] = [language_filter(viewer.request, self.rights, viewer)]
        return attributes

    def prompt(self, targets: Sequence[type[Model]]) -> str:
        """What an empty field says."""
        types = ", ".join(str(capfirst(model._meta.verbose_name)) for model in targets)
        return _("Nothing chosen (%(types)s)") % {"types": types}

    def icon(self) -> str | None:
        widget = stock.chooser_widget_for(self.model)
        return super().icon() or (widget and widget.icon)


class SnippetChooser(ModelChooser):
    declaration_class = SnippetDeclaration
    rights_class = SnippetRights
    finder_class = SnippetFinder
    serializer_class = SnippetSerializer
    tag_class = SnippetTag
