from __future__ import annotations

from typing import Any

from django.apps import apps
from django.core.management.base import BaseCommand
from django.urls import get_resolver

from ...choosers.registry import find_chooser
from ...hosts import host
from ...report import Finding


def relations_in_no_form(findings: list[Finding]) -> list[Finding]:
    """Leaves out the relations of Django's and Wagtail's own tables."""
    reported = {finding.relation for finding in findings}
    models: list[Any] = [
        model for model in apps.get_models() if model.__module__.split(".")[0] not in ("django", "wagtail")
    ]
    return [
        Finding(f"{model._meta.label}.{field.name}", "", field.related_model._meta.label, "none", "It is in no form.")
        for model in models
        for field in [*model._meta.local_fields, *model._meta.local_many_to_many]
        if field.is_relation and field.editable and not field.auto_created and find_chooser(field.related_model)
        if type(field).__name__ != "ParentalKey" and f"{model._meta.label}.{field.name}" not in reported
    ]


class Command(BaseCommand):
    help = (
        "Lists each relation to a model that has a chooser, with its widget, and the reason where that is not Pipit's."
    )

    def handle(self, **options: Any) -> None:
        # Choosers may be registered in any module that the URLs import.
        get_resolver().url_patterns  # noqa: B018
        findings = list(host().findings())
        rows = [("RELATION", "TO", "IN", "WIDGET", "REASON")] + [
            (one.relation, one.target, one.admin, one.widget, one.reason)
            for one in sorted({*findings, *relations_in_no_form(findings)})
        ]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        for row in rows:
            self.stdout.write("  ".join(text.ljust(width) for text, width in zip(row, widths, strict=True)).rstrip())
