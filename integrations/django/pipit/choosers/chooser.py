"""One model's chooser: who sees which rows, and what is sent of them."""

from __future__ import annotations

from collections.abc import Callable, Container, Mapping, Sequence
from functools import cached_property
from typing import Any

from django.core.exceptions import BadRequest, ImproperlyConfigured
from django.db.models import Count, ForeignKey, Model, Q, QuerySet
from django.http import HttpRequest
from django.urls import reverse
from django.utils.text import capfirst

from ..hosts import has_permission, host, may
from ..sites import has_sites, sites_among
from . import filters as filtering
from .columns import describe_column, plain
from .links import LinkedFields, local_name, lookups_in
from .options import check_attributes
from .paths import attribute_of, field_at, fields_along, is_to_many, value_at
from .related import ForeignRecords, related_along

Rows = QuerySet[Any]


def names(given: str | Sequence[Any]) -> list[Any]:
    return [given] if isinstance(given, str) else list(given)


class ModelChooser:
    """
    `permission` is a permission's name or a function of the request, in place of the model's view or change
    permission. `queryset` is a function of the request. Other keyword arguments are attributes of <pipit-chooser>.
    """

    #: Filters that are no field, which a subclass applies.
    own_filters: Sequence[str] = ()

    def __init__(
        self,
        model: type[Model],
        *,
        search_fields: Sequence[str] | None = None,
        columns: Sequence[str | dict[str, Any]] = (),
        filters: Sequence[str] = (),
        linked_fields: LinkedFields = (),
        parent_field: str | None = None,
        image_field: str | None = None,
        site_field: str | None = None,
        permission: str | Callable[[HttpRequest], bool] | None = None,
        queryset: Callable[[HttpRequest], Rows] | None = None,
        default: bool = False,
        name: str | None = None,
        **attributes: Any,
    ) -> None:
        check_attributes("register_chooser", attributes)
        self.model = model
        self.name = name or model._meta.label_lower
        self.default = default
        self.given_search_fields = search_fields
        self.given_columns = names(columns)
        self.linked_fields = lookups_in(linked_fields)
        self.filters = [*names(filters), *(filtering.split_lookup(key)[0] for key in self.linked_fields)]
        self.parent_field = parent_field
        self.image_field = image_field
        self.site_field = site_field
        self.permission = permission
        self.queryset = queryset
        self.given_attributes = attributes

    # What was declared. Fields are looked at late, so that a model can register itself as it is defined.

    @cached_property
    def search_fields(self) -> list[str]:
        if self.given_search_fields is not None:
            return names(self.given_search_fields)
        return [name for name in ["title", "name"] if fields_along(self.model, name)]

    @cached_property
    def columns(self) -> list[dict[str, Any]]:
        if self.given_columns:
            return [describe_column(self.model, column) for column in self.given_columns]
        sort_by = next((path for path in self.search_fields if not is_to_many(self.model, path)), False)
        return [{"field": "title", "label": self.model._meta.verbose_name, "sortable": sort_by}]

    @property
    def column_paths(self) -> list[str]:
        return [column["field"] for column in self.columns] if self.given_columns else []

    @cached_property
    def order_fields(self) -> list[str]:
        paths = [column["field"] if column["sortable"] is True else column["sortable"] for column in self.columns]
        return ["id", *(path for path in paths if path)]

    @property
    def site_model(self) -> type[Model] | None:
        """Nothing if all sites share the records."""
        return field_at(self.model, self.site_field, "site_field").related_model if self.site_field else None

    @property
    def url(self) -> str:
        return reverse("pipit:chooser", args=[self.name])

    def check(self) -> None:
        """Raises at the first mistake in the declaration."""
        for path in self.search_fields:
            if field_at(self.model, path, "search_fields").is_relation:
                raise ImproperlyConfigured(f'"{path}" in search_fields is a relation. Add a field: "{path}__name".')
        for path in self.filters:
            field_at(self.model, path, "filters")
        for path in self.order_fields[1:]:
            field_at(self.model, path, "sortable column")
        if self.image_field and not hasattr(self.model, self.image_field.split("__")[0]):
            field_at(self.model, self.image_field, "image_field")
        if self.parent_field:
            parent = field_at(self.model, self.parent_field, "parent_field")
            if not isinstance(parent, ForeignKey) or not issubclass(self.model, parent.related_model):
                raise ImproperlyConfigured("The chooser's parent_field must be a foreign key to the same model.")
        if self.site_field and not self.site_model:
            raise ImproperlyConfigured("The chooser's site_field must be a relation.")
        if self.site_field and not has_sites():
            raise ImproperlyConfigured("A site_field needs the PIPIT_SITES setting, which gives a user's sites.")
        self.url  # noqa: B018

    def serves(self, model: type[Model]) -> bool:
        """Whether a relation to `model` can take this chooser's rows."""
        return model._meta.concrete_model is self.model._meta.concrete_model

    def links_from(self, owner: type[Model]) -> dict[str, Any]:
        """The linked fields that a form for `owner` can have."""
        links = self.linked_fields.items()
        return {param: lookup for param, lookup in links if fields_along(owner, local_name(lookup))}

    # Who sees what

    def allows(self, request: HttpRequest) -> bool:
        if not request.user.is_authenticated or not request.user.is_active:
            return False
        if callable(self.permission):
            return self.permission(request)
        return has_permission(request, self.permission) if self.permission else self.allows_by_default(request)

    def allows_by_default(self, request: HttpRequest) -> bool:
        return may(request, "view", self.model) or may(request, "change", self.model)

    def all_rows(self, request: HttpRequest) -> Rows:
        return self.queryset(request).all() if self.queryset else self.model._default_manager.all()

    def on_sites(self, rows: Rows, sites: Sequence[Model]) -> Rows:
        path = str(self.site_field)
        return filtering.narrowed(rows, Q(**{f"{path}__in": [site.pk for site in sites]}), [path])

    def visible(self, request: HttpRequest, site_ids: Sequence[str] = ()) -> Rows:
        """What the user may see: on these of their sites, or on all of them."""
        if not self.allows(request):
            return self.model._default_manager.none()
        rows = self.all_rows(request)
        if not self.site_model:
            return rows
        return self.on_sites(rows, sites_among(request, site_ids))

    # Lists

    @property
    def filter_fields(self) -> list[str]:
        return ["id", *self.filters, *self.own_filters, *([self.parent_field] if self.parent_field else [])]

    def filtered(self, visible: Rows, filters: Mapping[str, Sequence[str]]) -> Rows:
        rows = visible
        for key, texts in filters.items():
            if filtering.split_lookup(key)[0] not in self.filter_fields:
                raise BadRequest(f'Cannot filter by "{key}": it is not in the chooser\'s filters.')
            rows = self.apply_filter(rows, key, texts, visible)
        return rows

    def apply_filter(self, rows: Rows, key: str, texts: Sequence[str], visible: Rows) -> Rows:
        test = filtering.condition(self.model, key, texts)
        return filtering.narrowed(rows, test, [filtering.split_lookup(key)[0]])

    def with_related(self, rows: Rows) -> Rows:
        """So that a page costs the same few queries, however long it is."""
        paths = [*self.column_paths, self.image_field or "", self.site_field or ""]
        chains = [[attribute_of(one) for one in fields_along(self.model, path) if one.is_relation] for path in paths]
        return rows.prefetch_related(*("__".join(chain) for chain in chains if chain))

    def describe(self, records: Sequence[Any], visible: Rows, sites: Sequence[Model]) -> list[dict[str, Any]]:
        """A column does not show a related record that belongs to none of these `sites`."""
        paths = [*self.column_paths, *([self.image_field] if self.image_field else [])]
        foreign = ForeignRecords(sites, (one for path in paths for one in related_along(records, path)))
        rows = [self.describe_one(record, foreign) for record in records]
        if self.parent_field:
            parent = field_at(self.model, self.parent_field, "parent_field")
            children = visible.filter(**{f"{parent.name}__in": records}).order_by().values_list(parent.attname)
            counts = dict(children.annotate(Count("pk")))
            for row, record in zip(rows, records, strict=True):
                row |= {parent.name: getattr(record, parent.attname), "child_count": counts.get(record.pk, 0)}
        return rows

    def describe_one(self, record: Any, foreign: Container[Model]) -> dict[str, Any]:
        paths = [path for path in self.column_paths if path != "title" or hasattr(record, path)]
        values = {path: plain(value_at(record, path, foreign)) for path in paths}
        row = {"title": str(record), **values, "id": record.pk}
        if self.image_field:
            row["image"] = host().picture_url(value_at(record, self.image_field, foreign))
        if self.site_field and not is_to_many(self.model, self.site_field):
            row["site"] = getattr(value_at(record, self.site_field), "pk", None)
        return row

    # The element

    def attributes(self, request: HttpRequest | None, target: type[Model], site_id: Any) -> dict[str, Any]:
        """For a relation to `target`, in a form about that site."""
        return {
            "src": self.url if site_id is None else f"{self.url}?site={site_id}",
            # The server applies the scope, by the record being edited rather than by the page's context.
            "unscoped": True,
            "columns": [
                {**column, "label": capfirst(column["label"])} if "label" in column else column
                for column in self.columns
            ],
            "tree": self.parent_field,
            "image_field": "image" if self.image_field else None,
            "edit_url": request and host().edit_url(request, self.model),
            "source_options": self.source_options,
            **self.given_attributes,
        }

    @property
    def source_options(self) -> dict[str, Any]:
        return {
            "pagination": "offset",
            "bulkParam": "id__in",
            "orderFields": self.order_fields,
            # The endpoint has added the id to every order.
            "breaksTies": False,
            **({} if self.search_fields else {"params": {"search": ""}}),
        }

    # New records. Only a subclass takes any.

    def creation_fields(self, request: HttpRequest) -> dict[str, Any] | None:
        """As Django REST Framework describes them. Nothing if the user may not add a record."""
        return None

    def create(self, request: HttpRequest) -> Model:
        """Raises ValidationError, with messages by field."""
        raise NotImplementedError
