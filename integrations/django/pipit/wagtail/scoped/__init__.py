"""Keeps Wagtail's listings and its own choosers to the user's sites."""

from .page_choosers import confine_choosers
from .viewsets import SiteScopedViewSet

__all__ = ["SiteScopedViewSet", "confine_choosers"]
