"""A chooser for Wagtail's images: renditions, and uploads under the collections' permissions."""

from __future__ import annotations

from collections.abc import Container
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db.models import Model
from django.http import HttpRequest
from django.utils.translation import gettext as _
from wagtail import hooks, permissions
from wagtail.images import get_image_model
from wagtail.images.forms import get_image_form
from wagtail.images.shortcuts import get_rendition_or_not_found
from wagtail.log_actions import log

from ..choosers.chooser import ModelChooser, Rows
from ..middleware import per_request

#: The size that Wagtail's own image lists use, so that most renditions exist already.
THUMBNAIL = "max-165x165"


def thumbnail_url(image: Any) -> str:
    return str(get_rendition_or_not_found(image, THUMBNAIL).url)


def policy() -> Any:
    if hasattr(permissions, "policy_registry"):
        return permissions.policy_registry.get_by_type(get_image_model())
    # Before Wagtail 8.
    from wagtail.images.permissions import permission_policy

    return permission_policy


@per_request
def choosable_collections(request: HttpRequest) -> list[Any]:
    return list(policy().collections_user_has_permission_for(request.user, "choose"))


def upload_collections(request: HttpRequest) -> list[Any]:
    """An image that the user could not then choose would be no use here."""
    addable = set(policy().collections_user_has_permission_for(request.user, "add"))
    return [collection for collection in choosable_collections(request) if collection in addable]


def describe_field(field: forms.Field) -> dict[str, Any]:
    described = {
        "type": "string",
        "label": field.label,
        "required": True,
        "max_length": getattr(field, "max_length", None),
    }
    if isinstance(field, forms.ChoiceField):
        choices: Any = field.choices
        options = [{"value": str(value), "display_name": label} for value, label in choices if value != ""]
        return {**described, "type": "choice", "choices": options}
    return {**described, "type": "image upload"} if isinstance(field, forms.FileField) else described


class ImageChooser(ModelChooser):
    def __init__(self, model: type[Model], **options: Any) -> None:
        super().__init__(model, **{"search_fields": ["title", "description", "tags__name"], **options})
        self.filters.append("collection")

    def allows_by_default(self, request: HttpRequest) -> bool:
        return bool(choosable_collections(request))

    def all_rows(self, request: HttpRequest) -> Rows:
        images = super().all_rows(request)
        images = images.filter(pk__in=policy().instances_user_has_permission_for(request.user, "choose").values("pk"))
        for hook in hooks.get_hooks("construct_image_chooser_queryset"):
            images = hook(images, request)
        return images if images.ordered else images.order_by("-created_at")

    def with_related(self, rows: Any) -> Rows:
        return super().with_related(rows.prefetch_renditions(THUMBNAIL))

    def describe_one(self, record: Any, foreign: Container[Model]) -> dict[str, Any]:
        return {**super().describe_one(record, foreign), "image": thumbnail_url(record)}

    def attributes(self, request: HttpRequest | None, target: type[Model], site_id: Any) -> dict[str, Any]:
        collections = (
            [{"value": one.pk, "label": one.name} for one in choosable_collections(request)] if request else []
        )
        by_collection = {"field": "collection", "label": _("Collection"), "options": collections}
        return {
            **super().attributes(request, target, site_id),
            "layout": "grid",
            "image_field": "image",
            "upload": "file",
            "accept": "image/*",
            "filters": [by_collection] if len(collections) > 1 else None,
            **self.given_attributes,
        }

    def creation_fields(self, request: HttpRequest) -> dict[str, Any] | None:
        collections = upload_collections(request)
        if not collections:
            return None
        fields = get_image_form(self.model)(user=request.user).fields
        described = {name: describe_field(field) for name, field in fields.items() if field.required}
        described.pop("collection", None)
        if len(collections) > 1:
            choices = [(collection.pk, collection.name) for collection in collections]
            described["collection"] = describe_field(forms.ChoiceField(label=_("Collection"), choices=choices))
        return described

    def create(self, request: HttpRequest) -> Model:
        allowed = [str(collection.pk) for collection in upload_collections(request)]
        data = request.POST.copy()
        if len(allowed) == 1:
            data.setdefault("collection", allowed[0])
        if data.get("collection") not in allowed:
            raise ValidationError({"collection": _("Choose a collection that you may add images to.")})
        image = self.model(uploaded_by_user=request.user)
        form = get_image_form(self.model)(data, request.FILES, instance=image, user=request.user)
        if not form.is_valid():
            raise ValidationError(form.errors.as_data())
        form.save()
        log(image, "wagtail.create", user=request.user)
        return image
