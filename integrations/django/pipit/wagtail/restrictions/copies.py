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
from wagtail.admin.views.generic.models import CopyViewMixin

from ...middleware import current_request
from .rules import copy_denied, is_guarded

ORIGINAL = "pipit_copy_of"


def is_copying() -> bool:
    request = current_request()
    match = request and request.resolver_match
    return bool(match and issubclass(getattr(match.func, "view_class", object), CopyViewMixin))


def source_of(form: Any, user: Any) -> Any:
    """The record that a posted form copies, if it does. Its restricted values are given to the new one."""
    request, model = current_request(), form._meta.model
    is_posted_copy = form.is_bound and form.add_prefix(ORIGINAL) in form.data
    if not request or not (is_posted_copy or is_copying()):
        return None
    signer = signing.TimestampSigner(salt=f"pipit.copy:{model._meta.label}:{request.user.pk}")
    initial = signer.sign(str(form.instance.pk))
    form.fields[ORIGINAL] = forms.CharField(widget=forms.HiddenInput, required=False, initial=initial)
    if not (is_posted_copy and form.instance._state.adding):
        return None
    with suppress(signing.BadSignature, model.DoesNotExist):
        source = model._base_manager.get(pk=signer.unsign(form[ORIGINAL].data, max_age=settings.SESSION_COOKIE_AGE))
        if is_guarded(model, user):
            copy_denied(source, form.instance, user, is_new_record=True)
        return source
    return None
