"""
Wagtail's autosave stores a new record while its editor is still filling in the form for creating it. From then on that
form is posted as an edit. A hidden field lets it keep the stage "create", so that nothing typed into it is dropped.
"""

from __future__ import annotations

from datetime import datetime
from typing import Any

from django import forms
from django.conf import settings
from django.core import signing
from django.http import HttpRequest
from django.utils import timezone
from wagtail.log_actions import registry

from ..edited import is_copying

OPENED = "pipit_opened"


def signer_for(form: Any, request: HttpRequest) -> signing.TimestampSigner:
    return signing.TimestampSigner(salt=f"pipit.sitting:{form._meta.model._meta.label}:{request.user.pk}")


def is_first_sitting(form: Any, request: HttpRequest) -> bool:
    """Whether the form is for a copy, or was opened before this user created its record."""
    if is_copying():
        return True
    try:
        opened = signer_for(form, request).unsign(str(form.data.get(OPENED)), max_age=settings.SESSION_COOKIE_AGE)
    except signing.BadSignature:
        return False
    entries = registry.get_logs_for_instance(form.instance).filter(action="wagtail.create", user=request.user)
    return bool(entries.filter(timestamp__gte=datetime.fromisoformat(opened)).exists())


def mark_sitting(form: Any, request: HttpRequest) -> None:
    opened = form.data.get(OPENED) or signer_for(form, request).sign(timezone.now().isoformat())
    form.fields[OPENED] = forms.CharField(widget=forms.HiddenInput, required=False, initial=opened)
