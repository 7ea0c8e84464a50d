from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.forms import Media
from django.utils.functional import cached_property
from wagtail.admin.panels import MultiFieldPanel
from wagtail.admin.telepath import register

from ..choosers.options import names
from ..permission_labels import note_restricting
from .read_only import entries_of
from .restrictions.rules import Rule, restrict


class RestrictedPanel(MultiFieldPanel):
    """
    Panels that need a permission or a group. Other users get none of their fields in the form, and see either nothing
    (`denied="hide"`) or the values as text (`denied="readonly"`).
    """

    def __init__(
        self,
        children: Sequence[Any] = (),
        *args: Any,
        permission: str | Sequence[str] = (),
        groups: str | Sequence[str] = (),
        denied: str = "hide",
        **kwargs: Any,
    ) -> None:
        if not permission and not groups:
            raise ImproperlyConfigured("A RestrictedPanel needs a permission or groups.")
        if denied not in ("hide", "readonly"):
            raise ImproperlyConfigured(f'A RestrictedPanel\'s denied is "hide" or "readonly", not {denied!r}.')
        super().__init__(children, *args, **kwargs)
        self.rule = Rule(tuple(names(permission)), tuple(names(groups)))
        self.denied = denied
        note_restricting(self.rule.permissions)

    def clone_kwargs(self) -> dict[str, Any]:
        own = {"permission": self.rule.permissions, "groups": self.rule.groups, "denied": self.denied}
        return {**super().clone_kwargs(), **own}

    def on_model_bound(self) -> None:
        super().on_model_bound()
        options = self.get_form_options()
        self.restricted_names = [*options.get("fields", []), *options.get("formsets", {})]
        restrict(self.model, self.rule, self.restricted_names)

    def hides_from(self, user: Any) -> bool:
        return self.denied == "hide" and not self.rule.allows(user)

    @register
    class BoundPanel(MultiFieldPanel.BoundPanel):
        def __init__(self, **kwargs: Any) -> None:
            super().__init__(**kwargs)
            self.is_denied = bool(self.request) and not self.panel.rule.allows(self.request.user)
            if not self.is_denied or self.form is None:
                return
            if any(name in self.form.fields for name in self.panel.restricted_names):
                raise ImproperlyConfigured(
                    'A RestrictedPanel needs "pipit.wagtail" in INSTALLED_APPS, and a form based on Wagtail\'s.'
                )
            self.template_name = "pipit_wagtail/read_only_panel.html"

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
                rule = self.panel.rule
                context["rule"] = {"permission": " ".join(rule.permissions), "groups": ",".join(rule.groups)}
                context["entries"] = entries_of(self.panel.children, self.instance, self.request)
            return context
