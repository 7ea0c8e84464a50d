from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar

from django.core import checks
from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.db.models import Model
from django.utils.translation import gettext as _
from rest_framework import serializers
from rest_framework.fields import SkipField
from rest_framework.permissions import SAFE_METHODS
from rest_framework.utils.encoders import JSONEncoder

from ..access.checks import check_rule, late_checks
from ..access.requests import Subject, as_rule, subject_of
from ..middleware import current_request
from .subjects import subjects_of_new

if TYPE_CHECKING:
    SerializerBase = serializers.Serializer[Any]
else:
    SerializerBase = serializers.Serializer


def as_json(value: Any, *, any_order: bool) -> Any:
    plain = json.loads(json.dumps(value, cls=JSONEncoder))
    return sorted(plain, key=str) if any_order and isinstance(plain, list) else plain


class RestrictedSerializer(SerializerBase):
    """
    `restricted_fields` maps a field's name to a rule, or to the name of a permission. `"*"` is for every other field. A
    user who fails it reads the field, but cannot write it.
    """

    restricted_fields: ClassVar[Mapping[str, Any]] = {}

    @cached_property
    def fields(self) -> Any:
        fields = super().fields
        request = self.context.get("request") or current_request()
        #: The denied fields, as they would have been written.
        self.denied_fields: dict[str, Any] = {}
        if request is None or request.method in SAFE_METHODS:
            return fields
        if unknown := set(self.restricted_fields) - {*fields, "*"} - set(self.known_names()):
            raise ImproperlyConfigured(
                f'{type(self).__name__}.restricted_fields names "{min(unknown)}", which is no field.'
            )
        subjects = self.subjects(request)
        for name, field in fields.items():
            rule = self.restricted_fields.get(name, self.restricted_fields.get("*", {}))
            is_written = not field.read_only and not isinstance(field, serializers.HiddenField)
            if is_written and rule != {} and not all(one.permits(as_rule(rule)) for one in subjects):
                field.read_only, field.required = True, False
                self.denied_fields[name] = field
        return fields

    def known_names(self) -> Iterator[str]:
        """A subclass may leave out a field of its base's."""
        model = getattr(getattr(self, "Meta", None), "model", None)
        yield from self._declared_fields
        yield from (field.name for field in (model._meta.get_fields() if model else ()))

    def subjects(self, request: Any) -> list[Subject]:
        """A nested serializer goes by the record that the request is about."""
        view, root = self.context.get("view"), self.root
        root = getattr(root, "child", root)
        record = root.instance
        # DRF describes the fields for PUT with no record at hand.
        if record is None and request.method in ("PUT", "PATCH") and hasattr(view, "get_object") and view.kwargs:  # type: ignore[union-attr]
            record = view.get_object()  # type: ignore[union-attr]
        if isinstance(record, Model):
            return [subject_of(request, record)]
        model = getattr(getattr(root, "Meta", None), "model", None)
        if model is None:
            raise ImproperlyConfigured(f"{type(self).__name__} is for a ModelSerializer, or a part of one.")
        data = getattr(self.root, "initial_data", None)
        return [
            one
            for row in (data if isinstance(data, list) and data else [data])
            for one in subjects_of_new(request, view, model, row)
        ]

    def to_internal_value(self, data: Any) -> Any:
        if not (self.context.get("request") or current_request()):
            raise ImproperlyConfigured(f"{type(self).__name__} needs the request in its context.")
        sent = [name for name in self.fields if name in self.denied_fields and is_sent(name, data)]
        refused = [name for name in sent if not self.is_unchanged(self.denied_fields[name], data)]
        if refused:
            message = _("You do not have permission to change this field.")
            raise serializers.ValidationError({name: [message] for name in refused}, code="permission_denied")
        return super().to_internal_value(data)

    def is_unchanged(self, field: Any, data: Any) -> bool:
        """A form may send back what it was shown. Of a field that is never shown, that would confirm a guess."""
        if not isinstance(self.instance, Model) or field.write_only:
            return False
        any_order = isinstance(field, (serializers.ManyRelatedField, serializers.MultipleChoiceField))
        given = field.get_value(data)
        try:
            shown = as_json(self.to_representation(self.instance).get(field.field_name), any_order=any_order)
            if as_json(given, any_order=any_order) == shown:
                return True
            return (
                given is not None
                and as_json(field.to_representation(field.to_internal_value(given)), any_order=any_order) == shown
            )
        except (
            serializers.ValidationError,
            ValidationError,
            SkipField,
            AssertionError,
            AttributeError,
            TypeError,
            ValueError,
        ):
            return False


def is_sent(name: str, data: Any) -> bool:
    """Multipart spells a nested value as `name.key` or `name[0]`."""
    return isinstance(data, Mapping) and any(
        key == name or str(key).startswith((f"{name}.", f"{name}[")) for key in data
    )


def subclasses_of(base: type[RestrictedSerializer]) -> Iterator[type[RestrictedSerializer]]:
    for one in base.__subclasses__():
        yield one
        yield from subclasses_of(one)


def check_serializers() -> list[checks.CheckMessage]:
    owners = dict.fromkeys(one for one in subclasses_of(RestrictedSerializer) if "restricted_fields" in vars(one))
    rules = ((owner, name, rule) for owner in owners for name, rule in owner.restricted_fields.items())
    return [error for owner, name, rule in rules for error in check_rule(rule, f'The rule for "{name}"', owner)]


late_checks.append(check_serializers)
