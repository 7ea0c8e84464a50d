"""
Keeps the restricted values of a snippet that is copied.

Wagtail shows the original in a form, and posts that as a new record. A hidden field says which the original was.
"""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from django import forms
from django.conf import settings
from django.core import signing
from django.http import HttpRequest

from ...middleware import current_request
from ..edited import is_copying
from .rules import copy_denied, is_guarded

ORIGINAL = "pipit_copy_of"


def signer_for(form: Any, request: HttpRequest) -> signing.TimestampSigner:
    return signing.TimestampSigner(salt=f"pipit.copy:{form._meta.model._meta.label}:{request.user.pk}")


def original_of(form: Any, request: HttpRequest) -> Any:
    """The record that a posted form copies, if it does."""
    model, token = form._meta.model, form.data.get(form.add_prefix(ORIGINAL))
    if token and form.instance._state.adding:
        with suppress(signing.BadSignature, model.DoesNotExist):
            key = signer_for(form, request).unsign(token, max_age=settings.SESSION_COOKIE_AGE)
            return model._base_manager.get(pk=key)
    return None


def source_of(form: Any, user: Any) -> Any:
    """The same. Its restricted values are given to the new record."""
    request, model = current_request(), form._meta.model
    is_posted_copy = form.is_bound and form.add_prefix(ORIGINAL) in form.data
    if not request or not (is_posted_copy or is_copying()):
        return None
    initial = signer_for(form, request).sign(str(form.instance.pk))
    form.fields[ORIGINAL] = forms.CharField(widget=forms.HiddenInput, required=False, initial=initial)
    source = original_of(form, request)
    if source is not None and is_guarded(model, user):
        copy_denied(source, form.instance, user, is_new_record=True)
    return source
