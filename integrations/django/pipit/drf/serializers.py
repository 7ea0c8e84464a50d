"""Keeps a scoped view's serializer to the site."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from django.db.models import Model, Q
from django.utils.translation import gettext as _
from rest_framework import serializers
from rest_framework.fields import empty
from rest_framework.settings import api_settings
from rest_framework.validators import UniqueTogetherValidator

from ..choosers.links import stored_values
from ..scoping.scope import Scope, related_scope
from ..sites import site_id_along
from ..unique import site_clashes

if TYPE_CHECKING:
    SerializerBase = serializers.Serializer[Any]
else:
    SerializerBase = object


def relations_in(serializer: Any, is_nested: bool = False) -> Iterator[tuple[Any, str | None]]:
    """Each writable one, with the model's name for it if it is the record's own."""
    for field in serializer.fields.values():
        inner = getattr(field, "child_relation", None) or getattr(field, "child", field)
        if isinstance(inner, serializers.Serializer):
            yield from relations_in(inner, is_nested=True)
        elif isinstance(inner, serializers.RelatedField) and not field.read_only:
            yield inner, None if is_nested else field.source


def confine_relation(relation: Any, scope: Scope, sites: Sequence[Model], stored: Sequence[str]) -> None:
    usual = relation.__dict__.setdefault("pipit_rows", relation.get_queryset)
    own = scope.on(scope.model._base_manager.all(), sites).values("pk")
    relation.get_queryset = lambda: usual().filter(Q(pk__in=own) | Q(pk__in=stored))


class OnSite(SerializerBase):
    """Mixed into the serializer that a `SiteScopedViewSet` makes."""

    site_view: Any

    @property
    def site_fields(self) -> list[Any]:
        """Those that write the site."""
        key = self.site_view.site_scope.key
        return [
            one for one in self.fields.values() if key and not one.read_only and one.source in (key.name, key.attname)
        ]

    def keep_to_sites(self) -> None:
        names = {field.field_name for field in self.site_fields}
        for field in self.site_fields:
            field.required = False
        # DRF's would report a clash above the form, and want the site to be sent.
        self.validators = [one for one in self.validators if not self.is_about_site(one, names)]
        self.confine_relations(self.site_view.sites)

    def is_about_site(self, validator: Any, names: set[str]) -> bool:
        return isinstance(validator, UniqueTogetherValidator) and bool(
            {*names, self.site_view.site_field} & {*validator.fields}
        )

    def confine_relations(self, sites: Sequence[Model]) -> None:
        scope: Scope = self.site_view.site_scope
        for relation, name in relations_in(self):
            model = relation.__dict__.get("pipit_rows", relation.get_queryset)().model
            is_path = name in (scope.first_field.name, f"{scope.first_field.name}_id")
            related = scope.parent() if is_path else related_scope(model, scope.site_model)
            if related:
                # The site's own field has the clearer error.
                allowed = self.site_view.sites if is_path and scope.key else sites
                confine_relation(relation, related, allowed, stored_values(self.instance, name or "") or [])

    def sent_sites(self, data: Any) -> list[Any] | None:
        """The ids in the body. Nothing if it names no site."""
        for field in self.site_fields:
            given = field.get_value(data)
            try:
                value = None if given is empty else field.run_validation(given)
            except serializers.ValidationError as error:
                raise serializers.ValidationError({field.field_name: error.detail}) from error
            if given is not empty:
                return [getattr(one, "pk", one) for one in (value if isinstance(value, list) else [value])]
        return None

    def sites_of_record(self, data: Any) -> list[Model]:
        """The user's sites that the record is on, or will be. It raises if the body would move it."""
        view, scope, sent = self.site_view, self.site_view.site_scope, self.sent_sites(data)
        name: Any = next((field.field_name for field in self.site_fields), api_settings.NON_FIELD_ERRORS_KEY)
        if self.instance is None:
            wanted = [view.site_for_new] if scope.key and not sent else sent
            sites = [site for site in view.sites if wanted is None or str(site.pk) in map(str, wanted)]
            if not sites or len(sites) < len(set(wanted or ())):
                raise serializers.ValidationError({name: [_("Choose one of your sites first.")]})
            return sites
        stored = stored_values(self.instance, scope.path) or [str(site_id_along(self.instance, scope.path))]
        if sent is not None and set(map(str, sent)) != set(stored):
            raise serializers.ValidationError({name: [_("A record cannot be moved to another site.")]})
        return [site for site in view.sites if str(site.pk) in stored] or list(view.sites)

    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, Mapping):
            return super().to_internal_value(data)
        sites, key = self.sites_of_record(data), self.site_view.site_scope.key
        self.confine_relations(sites)
        values = super().to_internal_value(data)
        if not key:
            return self.with_path_kept(values)
        for name in [key.name, key.attname]:
            values.pop(name, None)
        if self.instance is None:
            values[key.name] = sites if key.many_to_many else sites[0]
        if not key.many_to_many:
            self.check_unique(values, key.name)
        return values

    def with_path_kept(self, values: Any) -> Any:
        """A record that has its site through another would have none without that."""
        name = self.site_view.site_scope.first_field.name
        writers: list[Any] = [field for field in self.fields.values() if field.source == name and not field.read_only]
        if writers and not values.get(name, self.instance):
            raise serializers.ValidationError({writers[0].field_name: [writers[0].error_messages["required"]]})
        return values

    def check_unique(self, values: Mapping[str, Any], site_key: str) -> None:
        model = self.site_view.site_scope.model
        record = copy(self.instance) if self.instance is not None else model()
        names = {field.source: field.field_name for field in self.fields.values() if not field.read_only}
        for field in model._meta.concrete_fields:
            for name in {field.name, field.attname} & values.keys():
                # A nested serializer's values are no record yet.
                if not (field.is_relation and isinstance(values[name], Mapping)):
                    setattr(record, name, values[name])
        known = [
            one.name for one in model._meta.fields if self.instance is not None or {one.name, one.attname} & {*names}
        ]
        errors: Any = {
            names.get(field or "", api_settings.NON_FIELD_ERRORS_KEY): error.messages
            for field, error in site_clashes(record, site_key, known)
        }
        if errors:
            raise serializers.ValidationError(errors, code="unique")


@lru_cache(maxsize=256)
def on_site(serializer_class: type) -> type:
    return type(serializer_class.__name__, (OnSite, serializer_class), {})


def keep_to_sites(serializer: Any, view: Any) -> None:
    record = getattr(serializer, "child", serializer)
    if isinstance(record, serializers.Serializer) and not isinstance(record, OnSite):
        model = getattr(getattr(record, "Meta", None), "model", None)
        # An action may have a serializer for something else.
        if model and issubclass(model, view.site_scope.model):
            record.__class__ = on_site(type(record))
            record.site_view = view  # type: ignore[attr-defined]
            record.keep_to_sites()  # type: ignore[attr-defined]
