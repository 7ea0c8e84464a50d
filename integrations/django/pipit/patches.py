"""
Every place where Pipit changes Django or Wagtail because it has no hook there.

A wrapper is called with the original function, and then with that function's arguments. If a new version has moved
what is patched, or changed its parameters, the patch is left out and `manage.py check` fails.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, wraps
from importlib.util import find_spec
from inspect import signature
from typing import Any

from django.apps import apps
from django.core import checks
from django.core.exceptions import ImproperlyConfigured
from django.utils.module_loading import import_string


@dataclass(frozen=True)
class Patch:
    #: It is applied only if this app is installed.
    app: str
    method: str
    parameters: str
    wrapper: str
    reason: str


def revert_action() -> str:
    if apps.is_installed("wagtail") and find_spec("wagtail.actions.revert_to_revision"):
        return "wagtail.actions.revert_to_revision.RevertToRevisionAction"
    # Before Wagtail 8, only pages had one.
    return "wagtail.actions.revert_to_page_revision.RevertToPageRevisionAction"


def all_patches() -> list[Patch]:
    return [
        Patch(
            "pipit",
            "django.forms.models.ModelFormMetaclass.__call__",
            "self, args, kwargs",
            "pipit.model_forms.build_form",
            "Only once a form's own constructor has run is it known which fields, widgets and choices it has.",
        ),
        *(
            Patch(
                "django.contrib.admin",
                f"django.contrib.admin.options.BaseModelAdmin.formfield_for_{relation}",
                "self, db_field, request, kwargs",
                "pipit.django_admin.usual_widget.note_arguments",
                "A finished field does not show whether its widget or its queryset was asked for.",
            )
            for relation in ["foreignkey", "manytomany"]
        ),
        Patch(
            "django.contrib.admin",
            "django.contrib.admin.options.ModelAdmin.get_formset_kwargs",
            "self, request, obj, inline, prefix",
            "pipit.scoping.shared.own_inline_rows",
            "An inline of a scoped model would show every site's rows, under a record that the sites share.",
        ),
        Patch(
            "django.contrib.admin",
            "django.contrib.admin.options.ModelAdmin.get_deleted_objects",
            "self, objs, request",
            "pipit.scoping.shared.own_deleted_objects",
            "Deleting a record that the sites share would name and delete other sites' records.",
        ),
        Patch(
            "pipit.wagtail",
            "wagtail.admin.forms.models.WagtailAdminModelForm.get_field_updates_for_resave",
            "self",
            "pipit.wagtail.restrictions.rows.updates_after_autosave",
            "An autosave changes the stored rows, so the marks by which they are recognised must follow.",
        ),
        Patch(
            "pipit.wagtail",
            f"{revert_action()}.execute",
            "self, skip_permission_checks",
            "pipit.wagtail.restrictions.reverts.revert_by_action",
            "The APIs go back to a revision without a form, and run no hook.",
        ),
        Patch(
            "pipit.wagtail",
            "wagtail.admin.panels.PageChooserPanel.get_form_options",
            "self",
            "pipit.wagtail.defaults.mark_panel_widget",
            "The widget that this panel sets looks just like one that a project has asked for.",
        ),
        Patch(
            "pipit.wagtail",
            "wagtail.blocks.ChooserBlock.value_from_datadict",
            "self, data, files, prefix",
            "pipit.wagtail.blocks.value_with_links",
            "A block is cleaned with its value alone, so the value must take its linked fields along.",
        ),
        Patch(
            "pipit.wagtail",
            "wagtail.blocks.ChooserBlock.clean",
            "self, value",
            "pipit.wagtail.blocks.clean_with_links",
            "The block hands its field the id alone.",
        ),
        Patch(
            "pipit.wagtail",
            "wagtail.blocks.PageChooserBlock.get_form_state",
            "self, value",
            "pipit.wagtail.blocks.page_block_state",
            "This block passes on only the keys of Wagtail's own widget.",
        ),
    ]


def scope_patches() -> list[Patch]:
    """Applied only once a `SiteScopedViewSet` is registered. Each of these lists a model's records, and runs no hook."""
    views = "wagtail.admin.views"
    return [
        Patch(
            app,
            method,
            parameters,
            f"pipit.wagtail.scoped.elsewhere.{wrapper}",
            f"{place} would show every site's records.",
        )
        for app, method, parameters, wrapper, place in [
            (
                "wagtail.admin",
                f"{views}.generic.chooser.BaseChooseView.get_results_page",
                "self, request",
                "choose_among_own",
                "A chooser",
            ),
            (
                "wagtail.admin",
                f"{views}.bulk_action.BulkAction.get_actionable_objects",
                "self",
                "act_on_own",
                "A bulk action",
            ),
            (
                "wagtail.admin",
                f"{views}.reports.workflows.WorkflowView.get_queryset",
                "self",
                "own_workflows",
                "A report",
            ),
            (
                "wagtail.admin",
                f"{views}.reports.workflows.WorkflowTasksView.get_queryset",
                "self",
                "own_tasks",
                "A report",
            ),
            (
                "wagtail",
                "wagtail.models.workflows.BaseTaskStateManager.reviewable_by",
                "self, user",
                "own_reviews",
                "The dashboard",
            ),
            (
                "wagtail",
                "wagtail.models.audit_log.BaseLogEntryManager.viewable_by_user",
                "self, user",
                "own_history",
                "The site history",
            ),
            (
                "wagtail.snippets",
                "wagtail.snippets.views.snippets.ModelIndexView._get_snippet_types",
                "self",
                "count_own",
                "A count",
            ),
        ]
    ]


_applied: set[Patch] = set()
_failed: list[Patch] = []


def apply(patch: Patch) -> None:
    owner_path, _, name = patch.method.rpartition(".")
    try:
        owner = import_string(owner_path)
        original = getattr(owner, name)
    except (AttributeError, ImportError):
        original = None
    if not original or ", ".join(signature(original).parameters) != patch.parameters:
        _failed.append(patch)
        return
    # A test that changes INSTALLED_APPS makes every app ready again.
    if patch in _applied:
        return
    _applied.add(patch)
    wrapper = import_string(patch.wrapper)

    @wraps(original)
    def patched(*args: Any, **kwargs: Any) -> Any:
        return wrapper(original, *args, **kwargs)

    setattr(owner, name, patched)


def apply_patches(*app_names: str) -> None:
    for patch in all_patches():
        if patch.app in app_names and apps.is_installed(patch.app):
            apply(patch)


@cache
def apply_scope_patches() -> None:
    """One that cannot be applied would show other sites' records, so the project does not start."""
    for patch in scope_patches():
        if apps.is_installed(patch.app):
            apply(patch)
        if patch in _failed:
            raise ImproperlyConfigured(
                f"A SiteScopedViewSet needs {patch.method}({patch.parameters}). Upgrade pipit-admin."
            )


def check_patches(**kwargs: Any) -> list[checks.CheckMessage]:
    return [
        checks.Error(
            f"Pipit expects {patch.method}({patch.parameters}), which this version does not have.",
            hint=f"Upgrade pipit-admin. It extends that method for this reason: {patch.reason}",
            id="pipit.E005",
        )
        for patch in _failed
    ]
