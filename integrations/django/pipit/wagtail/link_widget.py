from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from django import forms
from django.utils.safestring import SafeString

from ..hosts import host
from ..markup import PipitMedia, wrap


class LinkChooser(forms.Select):
    """A `LinkBlock`'s chooser. It is drawn empty, and `pipit/wagtail.js` gives its select the value."""

    Media = PipitMedia

    def __init__(self, describe_kinds: Callable[[], list[dict[str, Any]]], options: Mapping[str, Any]) -> None:
        super().__init__(choices=[("", "---------")])
        self.describe_kinds, self.tag_options = describe_kinds, options

    def render(self, name: str, value: Any, attrs: dict[str, Any] | None = None, renderer: Any = None) -> SafeString:
        content = super().render(name, value, attrs, renderer) + SafeString(host().icon_markup("link"))
        return wrap("pipit-chooser", {**self.tag_options, "kinds": self.describe_kinds()}, content)
