"""Takes an image or a document with the form that Wagtail's own chooser has."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from django import forms
from django.db.models import Model
from django.utils.translation import gettext as _
from wagtail.utils.file import hash_filelike

from ...choosers.creator import Creator, Duplicate
from ...hosts import host
from .. import stock
from .rights import collections_for, stock_url


class Uploader(Creator):
    def collections(self) -> list[Any]:
        """At the bare endpoint, a file that the user could not then list would be no use."""
        request = self.viewer.request
        addable = collections_for(request, self.rights, "add")
        choosable = collections_for(request, self.rights, "choose")
        return [collection for collection in addable if self.viewer.grant or collection in choosable]

    def usual_among(self, collections: list[Any]) -> Any:
        """As in Wagtail, the one that holds all the others. Between collections side by side, the editor is asked."""
        top = min(collections, key=lambda collection: collection.depth)
        others = [collection for collection in collections if collection != top]
        return (
            top.pk if not others or (self.viewer.grant and all(one.is_descendant_of(top) for one in others)) else None
        )

    def is_allowed(self) -> bool:
        return bool(self.collections())

    def unbound_form(self, sent: Mapping[str, Any]) -> Any:
        request, collections = self.viewer.request, self.collections()
        form_class = stock.view_at(stock_url(self.rights), request).get_creation_form_class()
        form = form_class(instance=self.model(uploaded_by_user=request.user), user=request.user)
        # Wagtail leaves this out where there is one collection, and would then ignore another that was asked for.
        form.fields["collection"] = forms.ModelChoiceField(
            type(collections[0]).objects.filter(pk__in=[collection.pk for collection in collections]),
            label=_("Collection"),
            initial=self.usual_among(collections),
            widget=forms.HiddenInput if len(collections) == 1 else None,
            error_messages={"invalid_choice": _("Choose a collection that you may add files to.")},
        )
        if "tags" in form.fields:
            form.fields["tags"].help_text = _("Put commas between tags.")
        return form

    def save(self, form: Any, sent: Mapping[str, Any]) -> Model:
        # A program that posts to the bare endpoint expects its file to be stored.
        if self.viewer.grant and not sent.get("duplicate_of"):
            twin = self.rights.visible(self.viewer).filter(file_hash=hash_filelike(form.cleaned_data["file"])).first()
            if twin:
                raise Duplicate(twin)
        self.stamp_site(form, sent)
        return host().store(self.viewer.request, form)
