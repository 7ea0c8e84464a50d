"""Who asks a chooser for rows, and through which field."""

from __future__ import annotations

from dataclasses import astuple, dataclass
from typing import Any

from django.conf import settings
from django.core import signing
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.utils.translation import gettext as _

from ..middleware import per_request

#: The query parameter that carries a grant to the endpoint.
GRANT_PARAM = "through"


@dataclass(frozen=True)
class Grant:
    """A form's word that it has shown this user a field, through which the host would have let them pick."""

    #: The URL of the host's own chooser, whose rows are the ones on offer. With none, every row is.
    host_chooser: str = ""
    #: The id of the edited record's site.
    site: str = ""
    #: The labels of the models that the field takes, with commas, if it does not take all of the chooser's.
    types: str = ""


@dataclass(frozen=True)
class Viewer:
    request: HttpRequest
    #: The sites asked for. With none, all that the user has.
    site_ids: tuple[str, ...] = ()
    #: Unset at the bare endpoint.
    grant: Grant | None = None


@per_request
def standing_of(request: HttpRequest) -> str:
    user: Any = request.user
    groups = sorted(user.groups.values_list("pk", flat=True)) if hasattr(user, "groups") else []
    flags = [getattr(user, flag, False) for flag in ["is_staff", "is_superuser"]]
    return repr([user.pk, flags, groups, sorted(user.get_all_permissions())])


def signer(request: HttpRequest, chooser_name: str) -> signing.TimestampSigner:
    """A grant is for one chooser and one user, and ends with any change to their groups or permissions."""
    return signing.TimestampSigner(salt=f"pipit.grant:{chooser_name}:{standing_of(request)}")


@per_request
def token_for(request: HttpRequest, chooser_name: str, grant: Grant) -> str:
    """It is the same throughout a page, so that like fields share their requests."""
    return signer(request, chooser_name).sign_object(astuple(grant))


def viewer_of(request: HttpRequest, chooser_name: str) -> Viewer:
    """For a request to the endpoint."""
    token, grant = request.GET.get(GRANT_PARAM), None
    if token is not None:
        try:
            grant = Grant(*signer(request, chooser_name).unsign_object(token, max_age=settings.SESSION_COOKIE_AGE))
        except signing.BadSignature:
            raise PermissionDenied(_("This page is out of date. Save your work, and open it again.")) from None
    return Viewer(request, tuple(request.GET.getlist("site")), grant)
