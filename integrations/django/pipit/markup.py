"""Pipit's tags, and the files that a page needs for them."""

from __future__ import annotations

import json
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.forms.utils import flatatt
from django.utils.html import format_html
from django.utils.safestring import SafeString

from .context import ContextScript


class PipitMedia:
    css = {"all": ["pipit/django-admin.css"]}  # noqa: RUF012
    js = [ContextScript(), "pipit/load.js"]  # noqa: RUF012


def wrap(tag: str, options: dict[str, Any], control: str) -> SafeString:
    """Options become attributes: `per_page` is `per-page`, and a list or a dict is JSON."""
    attributes = {
        name.replace("_", "-"): json.dumps(value, cls=DjangoJSONEncoder)
        if isinstance(value, (dict, list, tuple))
        else value
        for name, value in options.items()
    }
    return format_html("<{0}{1}>{2}</{0}>", tag, flatatt(attributes), control)
