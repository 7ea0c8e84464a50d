"""What one field offers of a chooser's rows, and what the element is told of that."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.db.models import Model
from django.forms import BaseForm

from ..hosts import host, site_key_of
from ..middleware import request_to_enforce
from ..sites import edited_site_id
from .chooser import ModelChooser
from .declaration import Rows
from .filters import split_lookup
from .limits import as_criteria, is_pickable, root_id_of
from .links import Link, Lookup, follow, lookups_in, texts_of
from .options import check_attributes
from .registry import chooser_named, find_chooser
from .viewer import Grant, Viewer

#: The options of a widget that are no attributes of its element.
OFFER_OPTIONS = ["chooser", "cross_site", "icon"]


def form_of(field: Any) -> BaseForm | None:
    """Nothing for a block's field, which stands in no form."""
    bound = getattr(field, "pipit_bound", None)
    return None if bound is None else bound.form


class Offer:
    def __init__(self, model: type[Model], options: Mapping[str, Any]) -> None:
        self.model = model
        #: The models whose records may be picked. They extend `model`.
        self.targets: Sequence[type[Model]] = [model]
        #: Set where the widget has taken the place of the host's: the URL of that one's chooser, or "" for a select.
        self.replaces: str | None = None
        self.options = dict(options)
        self.chooser_name, self.cross_site, self.icon = (self.options.pop(name, None) for name in OFFER_OPTIONS)
        self.own_lookups = lookups_in(self.options.pop("linked_fields", None) or ())
        check_attributes("A model's Chooser", self.options)

    @property
    def chooser(self) -> ModelChooser:
        """It is found late, so that a widget may be made before its model is registered."""
        chooser = chooser_named(self.chooser_name) if self.chooser_name else find_chooser(self.model)
        if not chooser or not chooser.declared.serves(self.model):
            named = f', name="{self.chooser_name}"' if self.chooser_name else ""
            raise ImproperlyConfigured(f"This widget needs register_chooser({self.model.__name__}{named}).")
        return chooser

    @property
    def fixed_filter(self) -> dict[str, Any]:
        return {**self.chooser.declared.attributes.get("filter", {}), **self.options.get("filter", {})}

    @property
    def site_model(self) -> type[Model] | None:
        """Nothing unless the field keeps to one site."""
        declared = self.chooser.declared
        return None if (declared.cross_site if self.cross_site is None else self.cross_site) else declared.site_model

    def lookups(self, form: BaseForm | None) -> dict[str, Lookup]:
        """A form that has a field for its site narrows a site's records by that, unasked."""
        instance = getattr(form, "instance", None)
        for key in [*self.own_lookups, *self.fixed_filter]:
            if key != "site" and split_lookup(key)[0] not in self.chooser.declared.filter_fields:
                raise ImproperlyConfigured(
                    f'"{key}" is not in the filters or linked_fields of register_chooser({self.model.__name__}).'
                )
        site_key = instance is not None and self.site_model and site_key_of(type(instance), self.site_model)
        if form is not None and site_key and site_key.name in form.fields:
            return {"site": {"name": site_key.name}, **self.own_lookups}
        return self.own_lookups

    def links(self, own_name: str, data: Mapping[str, Any], form: BaseForm | None = None) -> list[Link]:
        return [follow(param, lookup, own_name, data, form) for param, lookup in self.lookups(form).items()]

    def links_of(self, field: Any) -> list[Link]:
        form = form_of(field)
        return [] if form is None else self.links(field.pipit_bound.html_name, form.data, form)

    def viewer(self, field: Any) -> Viewer | None:
        """A script has no user, and is not confined."""
        request, form = request_to_enforce(), form_of(field)
        if not request:
            return None
        has_sites = self.chooser.declared.site_model
        site_ids = texts_of(edited_site_id(request, getattr(form, "instance", None))) if has_sites else []
        host_chooser = host().vouches_for(request, self, field)
        types = ",".join(model._meta.label_lower for model in self.targets if model is not self.chooser.model)
        grant = None if host_chooser is None else Grant(host_chooser, "".join(site_ids), types)
        is_confined = self.site_model and "site" not in self.lookups(form)
        return Viewer(request, tuple(site_ids) if is_confined else (), grant)

    def visible(self, field: Any) -> Rows:
        viewer = self.viewer(field)
        return self.chooser.rights.visible(viewer) if viewer else self.chooser.model._default_manager.all()

    def pickable(self, field: Any) -> Rows:
        viewer = self.viewer(field)
        return self.chooser.rights.pickable(viewer) if viewer else self.chooser.model._default_manager.all()

    def takes(self, field: Any, keys: Collection[Any]) -> bool:
        """Whether these records pass the `pickable` and lie within the `root` that the project has given."""
        chooser, viewer = self.chooser, self.viewer(field)
        given = {**chooser.declared.attributes, **self.options}
        pickable, root = given.get("pickable"), given.get("root")
        if not viewer or not (pickable or root is not None):
            return True
        visible = chooser.rights.visible(viewer)
        records = list(chooser.serializer.with_related(visible.filter(pk__in=keys)))
        root_id = None if root is None else root_id_of(root, viewer.request)
        if root is not None and not all(root_id and chooser.finder.is_under(record, root_id) for record in records):
            return False
        rows = chooser.serializer.describe(records, visible, viewer, ()) if pickable else []
        return all(
            is_pickable(chooser, record, row, as_criteria(pickable)) for record, row in zip(records, rows, strict=False)
        )

    def notes(self, field: Any, keys: Sequence[str]) -> dict[str, tuple[str, str]]:
        """The title and the site's name of those stored picks that are not on offer, but that the user may know of."""
        viewer, rights = self.viewer(field), self.chooser.rights
        stored = [key for key in keys if field.was_stored(key)]
        records = rights.nameable(viewer).filter(pk__in=stored) if viewer and stored else []
        sites = {record: rights.site_of(record) for record in records}
        return {
            str(one.pk): (str(one), host().describe_site(site)["name"] if site else "") for one, site in sites.items()
        }

    def attributes(self, field: Any) -> dict[str, Any]:
        if field is None or field.to_field_name not in (None, field.queryset.model._meta.pk.name):
            raise ImproperlyConfigured("A model's Chooser is for a ModelChoiceField that picks by primary key.")
        chooser = self.chooser
        layers = [chooser.tag.attributes(self.viewer(field), self.targets), chooser.declared.attributes, self.options]
        attributes = {name: value for layer in layers for name, value in layer.items()}
        for name in ["source_options", "strings"]:
            attributes[name] = {key: one for layer in layers for key, one in layer.get(name, {}).items()} or None
        fixed = {link.param: link.values for link in self.links_of(field) if link.is_fixed}
        on_page = {param: lookup for param, lookup in self.lookups(form_of(field)).items() if param not in fixed}
        return {
            **attributes,
            "filter": {**self.fixed_filter, **{param: values for param, values in fixed.items() if values}} or None,
            "linked_fields": on_page or None,
        }
