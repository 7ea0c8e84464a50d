"""The value of a `LinkBlock`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from django.utils.html import escape, format_html

from ..addresses import address_href
from ..choosers.links import Link
from ..middleware import current_request


@dataclass
class LinkValue:
    """It is false in a template if it leads nowhere: its record is gone, its kind is unknown, or it is no address."""

    #: As it is stored: `<kind>:<id or address>`.
    value: str
    #: The page or the document. Unset for an address, and for a record that has been deleted.
    record: Any = field(default=None, compare=False)
    #: `url`, `email` or `tel`, for an address.
    address_type: str | None = field(default=None, compare=False)
    #: The fields that stood beside it when it was posted. A block is cleaned with its value alone.
    linked: Sequence[Link] = field(default=(), compare=False, repr=False)

    @property
    def kind(self) -> str:
        return self.value.partition(":")[0] if ":" in self.value else ""

    @property
    def key(self) -> str:
        """The record's id, or the address as it was typed."""
        return self.value.split(":", 1)[-1]

    @property
    def url(self) -> str:
        """Empty if it leads nowhere. It is never a script URL."""
        record = self.record
        if record is None:
            return (self.address_type and address_href(self.address_type, self.key)) or ""
        if hasattr(record, "get_url_parts"):
            # With the request, a page of the site being served has a relative URL.
            return str(record.specific_deferred.get_url(current_request()) or "")
        url = record.get_absolute_url() if hasattr(record, "get_absolute_url") else getattr(record, "url", "")
        return address_href("url", str(url or "")) or ""

    @property
    def title(self) -> str:
        if self.record is None:
            return self.key if self.address_type else ""
        return str(self.record)

    def render_as_block(self, context: Any = None) -> str:
        """For `{% include_block %}`, which is given this bare value inside a `StructBlock`'s template."""
        return format_html('<a href="{}">{}</a>', self.url, self.title) if self else escape(self.title)

    def __bool__(self) -> bool:
        return bool(self.url)

    def __str__(self) -> str:
        return self.title
