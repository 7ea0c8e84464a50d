"""What `register_chooser` was told about a model."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.db.models import ForeignKey, Model, QuerySet
from django.forms import ModelForm, modelform_factory
from django.http import HttpRequest
from django.urls import reverse

from ..sites import has_sites
from ..ties import tie_of
from .columns import describe_column
from .filters import split_lookup
from .form_fields import require_type
from .links import LinkedFields, lookups_in
from .options import check_attributes, names
from .paths import field_at, fields_along, is_to_many

Rows = QuerySet[Any]


class Declaration:
    """
    `permission` is a permission's name or a function of the request. `queryset` is a function of the request. Other
    keyword arguments are attributes of <pipit-chooser>.

    Fields are looked at late, so that a model can register itself as it is defined.
    """

    #: Filters that are no field, which a subclass of `Finder` applies.
    own_filters: Sequence[str] = ()
    #: Whether one of its records can be changed through a plain form.
    can_be_edited = True
    #: What is searched if no `search_fields` are given, as far as the model has them.
    usual_search_fields: Sequence[str] = ("title", "name")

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
        cross_site: bool = False,
        permission: str | Callable[[HttpRequest], bool] | None = None,
        queryset: Callable[[HttpRequest], Rows] | None = None,
        form_fields: Sequence[str] | None = None,
        form_class: type[ModelForm[Any]] | None = None,
        editable: bool = False,
        icon: str | None = None,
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
        self.filters = [*names(filters), *(split_lookup(key)[0] for key in self.linked_fields), *self.usual_filters()]
        self.parent_field = parent_field
        self.image_field = image_field
        self.given_site_field = site_field
        self.cross_site = cross_site
        self.permission = permission
        self.queryset = queryset
        self.form_fields = names(form_fields or ())
        self.form_class = form_class
        self.editable = editable
        self.icon = icon
        self.attributes = attributes

    def usual_filters(self) -> list[str]:
        return []

    def usual_columns(self) -> list[dict[str, Any]]:
        sort_by = next((path for path in self.search_fields if not is_to_many(self.model, path)), False)
        return [{"field": "title", "label": self.model._meta.verbose_name, "sortable": sort_by}]

    @cached_property
    def search_fields(self) -> list[str]:
        if self.given_search_fields is not None:
            return names(self.given_search_fields)
        return [path for path in self.usual_search_fields if fields_along(self.model, path)]

    @property
    def is_searchable(self) -> bool:
        return bool(self.search_fields)

    @cached_property
    def columns(self) -> list[dict[str, Any]]:
        return [describe_column(self.model, column) for column in self.given_columns] or self.usual_columns()

    @property
    def column_paths(self) -> list[str]:
        return [column["field"] for column in self.columns] if self.given_columns else []

    @cached_property
    def order_fields(self) -> list[str]:
        paths = [column["field"] if column["sortable"] is True else column["sortable"] for column in self.columns]
        return ["id", *(path for path in paths if path)]

    @property
    def filter_fields(self) -> list[str]:
        return ["id", *self.filters, *self.own_filters, *([self.parent_field] if self.parent_field else [])]

    @property
    def site_field(self) -> str | None:
        """A chooser must not list what a site-scoped listing keeps from the user."""
        return self.given_site_field or tie_of(self.model)

    @property
    def site_model(self) -> type[Model] | None:
        """Nothing if all sites share the records."""
        return field_at(self.model, self.site_field, "site_field").related_model if self.site_field else None

    @property
    def has_form(self) -> bool:
        return bool(self.form_fields or self.form_class)

    def form_with(self, further_fields: Sequence[str] = ()) -> type[ModelForm[Any]]:
        base = self.form_class or ModelForm
        wanted = dict.fromkeys([*(self.form_fields or base.base_fields), *further_fields])
        return modelform_factory(self.model, form=base, fields=list(wanted))

    @property
    def url(self) -> str:
        return reverse("pipit:chooser", args=[self.name])

    def serves(self, model: type[Model]) -> bool:
        """Whether a relation to `model` can take this chooser's rows."""
        return model._meta.concrete_model is self.model._meta.concrete_model

    def check(self) -> None:
        """Raises at the first mistake."""
        for path in self.search_fields:
            if field_at(self.model, path, "search_fields").is_relation:
                raise ImproperlyConfigured(f'"{path}" in search_fields is a relation. Add a field: "{path}__name".')
        for option, paths in [
            ("filters", self.filters),
            ("sortable column", self.order_fields[1:]),
            ("form_fields", self.form_fields),
        ]:
            for path in paths:
                field_at(self.model, path, option)
        for name, field in self.form_with().base_fields.items() if self.has_form else []:
            require_type(name, field)
        if self.editable and not (self.has_form and self.can_be_edited):
            raise ImproperlyConfigured("editable needs form_fields or a form_class, and is not for pages or files.")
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
