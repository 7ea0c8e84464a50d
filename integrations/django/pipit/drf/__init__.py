"""Sites and rules for Django REST Framework. Nothing else in the package imports it."""

from .permissions import SitePermissions
from .restricted import RestrictedSerializer
from .viewsets import SiteScopedViewSet

__all__ = ["RestrictedSerializer", "SitePermissions", "SiteScopedViewSet"]
