from __future__ import annotations

from collections.abc import Callable
from typing import Any

from django.core import checks

from .requests import as_rule
from .shapes import fault_in

#: Those of modules that are first imported with the URLs, when Django has already listed its checks.
late_checks: list[Callable[[], list[checks.CheckMessage]]] = []


def check_rule(rule: Any, where: str, owner: Any) -> list[checks.CheckMessage]:
    fault = fault_in(as_rule(rule))
    return (
        [checks.Error(f"{where} is malformed, and denies everyone: {fault}", obj=owner, id="pipit.E006")]
        if fault
        else []
    )
