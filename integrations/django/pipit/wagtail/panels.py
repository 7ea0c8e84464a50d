from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.forms import Media
from django.utils.functional import cached_property
from wagtail.admin.panels import MultiFieldPanel
from wagtail.admin.telepath import register

from ..access.panels import panel_attributes
from ..access.rights import permissions_in
from ..choosers.options import names
from ..hosts import edited
from ..permission_labels import note_restricting
from .read_only import entries_of
from .restrictions.editors import Editor, Rule, editor_of
from .restrictions.rules import restrict


class RestrictedPanel(MultiFieldPanel):
    """
    Panels that need a permission, a group, a feature, a stage or any `rule`: all that are given. Other users get none of their fields in the form, and see either nothing
    (`denied="hide"`) or the values as text (`denied="readonly"`).
    """

    def __init__(
        self,
        children: Sequence[Any] = (),
        *args: Any,
        permission: str | Sequence[str] = (),
        groups: str | Sequence[str] = (),
        feature: str | None = None,
        stage: str | None = None,
        rule: Mapping[str, Any] | None = None,
        denied: str = "hide",
        **kwargs: Any,
    ) -> None:
        parts = {
            "permission": names(permission or ()),
            "groups": names(groups or ()),
            "feature": feature,
            "stage": stage,
        }
        given = {key: value for key, value in parts.items() if value}
        if not given and not rule:
            raise ImproperlyConfigured("A RestrictedPanel needs a permission, groups, a feature, a stage or a rule.")
        if denied not in ("hide", "readonly"):
            raise ImproperlyConfigured(f'A RestrictedPanel\'s denied is "hide" or "readonly", not {denied!r}.')
        super().__init__(children, *args, **kwargs)
        self.rule = Rule.of({**given, "all": [rule]} if given and rule else given or rule)
        self.denied = denied
        note_restricting(permissions_in(self.rule.given))

    def clone_kwargs(self) -> dict[str, Any]:
        return {**super().clone_kwargs(), "rule": self.rule.given, "denied": self.denied}

    def on_model_bound(self) -> None:
        super().on_model_bound()
        options = self.get_form_options()
        self.restricted_names = [*options.get("fields", []), *options.get("formsets", {})]
        restrict(self.model, self.rule, self.restricted_names)

    def hides_from(self, editor: Editor) -> bool:
        return self.denied == "hide" and not editor.passes(self.rule)

    @register
    class BoundPanel(MultiFieldPanel.BoundPanel):
        def __init__(self, **kwargs: Any) -> None:
            super().__init__(**kwargs)
            self.is_denied = bool(self.request) and not self.editor.passes(self.panel.rule)
            if not self.is_denied or self.form is None:
                return
            if any(name in self.form.fields for name in self.panel.restricted_names):
                raise ImproperlyConfigured(
                    'A RestrictedPanel needs "pipit.wagtail" in INSTALLED_APPS, and a form based on Wagtail\'s.'
                )
            self.template_name = "pipit_wagtail/read_only_panel.html"

        @cached_property
        def editor(self) -> Editor:
            """With no form, revisions are being compared."""
            record = edited(self.request).record or self.instance or self.panel.model()
            return getattr(self.form, "pipit_editor", None) or editor_of(self.request.user, record)

        @cached_property
        def children(self) -> list[Any]:
            # With no form, the children only compare revisions.
            return [] if self.is_denied and not (self.form is None and self.is_shown()) else super().children

        @property
        def media(self) -> Media:
            return Media() if self.is_denied else super().media

        def is_shown(self) -> bool:
            return self.panel.denied == "readonly" if self.is_denied else bool(super().is_shown())

        def show_panel_furniture(self) -> bool:
            return self.is_shown() if self.is_denied else bool(super().show_panel_furniture())

        def get_context_data(self, parent_context: Any = None) -> dict[str, Any]:
            context: dict[str, Any] = super().get_context_data(parent_context)
            if self.is_denied:
                needs = panel_attributes(self.editor.subject, self.panel.rule.given)
                context["needs"] = {name: json.dumps(value, default=str) for name, value in needs.items()}
                context["entries"] = entries_of(self.panel.children, self.instance, self.editor)
            return context
