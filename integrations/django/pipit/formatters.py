"""Slug formatters as JSON. Wagtail's may hold compiled patterns, which the browser cannot be sent."""

from __future__ import annotations

import re
from typing import Any

from django.core.exceptions import ImproperlyConfigured

INLINE_FLAGS = {re.IGNORECASE: "i", re.MULTILINE: "m", re.DOTALL: "s", re.VERBOSE: "x", re.ASCII: "a"}


def plain_formatters(formatter: Any) -> Any:
    if isinstance(formatter, (list, tuple)):
        return [plain_formatters(part) for part in formatter]
    if isinstance(formatter, re.Pattern):
        flags = "".join(letter for flag, letter in INLINE_FLAGS.items() if formatter.flags & flag)
        pattern = re.sub(r"^\(\?[aimsux]+\)", "", plain_formatters(formatter.pattern))
        return f"(?{flags}){pattern}" if flags else pattern
    if callable(formatter):
        raise ImproperlyConfigured("A slug formatter runs in the browser, so it cannot be a Python function.")
    return formatter.decode() if isinstance(formatter, bytes) else formatter
