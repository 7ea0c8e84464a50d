"""What differs between the Django admin and Wagtail. `pipit.wagtail` has the other half."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from django.apps import apps
from django.contrib.admin import ModelAdmin
from django.contrib.admin import site as admin_site
from django.contrib.admin.sites import all_sites
from django.contrib.admin.utils import unquote
from django.contrib.auth import get_permission_codename
from django.core.exceptions import ValidationError
from django.db.models import ForeignKey, Model
from django.forms import BaseModelForm
from django.http import HttpRequest
from django.templatetags.static import static
from django.urls import NoReverseMatch, reverse
from django.utils.html import format_html
from django.utils.module_loading import import_string

from .middleware import per_request
from .report import Finding

#: Stands for an id while a URL is reversed. It is a number, since some routes take nothing else.
PLACEHOLDER_ID = "9876543210"


@dataclass(frozen=True)
class Edited:
    """What the admin page being served edits."""

    #: Unset if it is new, or unknown.
    record: Any = None
    #: The page under which a page is, or will be.
    parent: Any = None


def find(model: type[Model], key: object) -> Model | None:
    try:
        return model._default_manager.filter(pk=unquote(str(key))).first()
    except (OverflowError, ValidationError, ValueError):
        return None


def url_template(name: str, current_app: str | None = None) -> str | None:
    try:
        return reverse(name, args=[PLACEHOLDER_ID], current_app=current_app).replace(PLACEHOLDER_ID, "{id}")
    except NoReverseMatch:
        return None


def has_permission(request: HttpRequest, permission: str) -> bool:
    user: Any = request.user
    return bool(user.has_perm(permission))


def may(request: HttpRequest, action: str, model: type[Model]) -> bool:
    options = model._meta
    return has_permission(request, f"{options.app_label}.{get_permission_codename(action, options)}")


def admins_of(model: type[Model]) -> list[Any]:
    return [site._registry[model] for site in all_sites if site.is_registered(model)]


def site_key_of(model: type[Model], site_model: type[Model]) -> ForeignKey[Any, Any] | None:
    """A model's foreign key to its site: the only one, or the one called `site`."""
    keys = [
        field for field in model._meta.fields if isinstance(field, ForeignKey) and field.related_model is site_model
    ]
    return keys[0] if len(keys) == 1 else next((key for key in keys if key.name == "site"), None)


class Host:
    """The Django admin. Its parts in `pipit.django_admin` use the widgets, which use this, so they are found late."""

    #: Whether the host knows a user's sites without the PIPIT_SITES setting.
    has_sites = False
    #: The model of those sites.
    site_model: type[Model] | None = None

    def chooser_class(self, model: type[Model]) -> str:
        """The dotted path of the class that `register_chooser` makes for a model."""
        return "pipit.choosers.chooser.ModelChooser"

    def sites_of(self, request: HttpRequest) -> list[Model]:
        return []

    def site_id_of(self, record: Model, site_model: type[Model]) -> Any:
        if isinstance(record, site_model):
            return record.pk
        key = site_key_of(type(record), site_model)
        return key and getattr(record, key.attname)

    def describe_site(self, site: Model) -> dict[str, Any]:
        hostname = getattr(site, "hostname", None) or getattr(site, "domain", None)
        return {"id": site.pk, "name": str(site), **({"hostname": hostname} if hostname else {})}

    def edited_by(self, request: HttpRequest) -> Edited:
        match = request.resolver_match
        model_admin = match and getattr(match.func, "model_admin", None)
        if not match or not model_admin or "object_id" not in match.kwargs:
            return Edited()
        return Edited(find(model_admin.model, match.kwargs["object_id"]))

    def edit_url(self, request: HttpRequest, model: type[Model]) -> str | None:
        """Where the user edits a record, with `{id}`."""
        match = request.resolver_match
        if not match or "admin" not in match.app_names or not may(request, "change", model):
            return None
        return url_template(f"admin:{model._meta.app_label}_{model._meta.model_name}_change", match.namespace)

    def form_built(self, form: BaseModelForm[Any]) -> None:
        """Called with every model form, once all of its constructors have run."""
        if apps.is_installed("django.contrib.admin"):
            import_string("pipit.django_admin.forms.join")(form)

    def vouches_for(self, request: HttpRequest, offer: Any, field: Any) -> str | None:
        """
        Whether the host would have let the user pick through this field, of a form or a block. If so it gives the
        URL of its own chooser, or "" if it would have offered every row.
        """
        return "" if import_string("pipit.django_admin.forms.needs_grant")(request, offer, field) else None

    def findings(self) -> Iterator[Finding]:
        """The widget of each relation in the host's forms."""
        if apps.is_installed("django.contrib.admin"):
            yield from import_string("pipit.django_admin.findings.findings")()

    def may_add(self, request: HttpRequest, model: type[Model]) -> bool:
        admins = admins_of(model)
        return may(request, "add", model) and (not admins or any(one.has_add_permission(request) for one in admins))

    def may_change(self, request: HttpRequest, record: Model) -> bool:
        def lets(admin: Any) -> bool:
            is_listed = admin.get_queryset(request).filter(pk=record.pk).exists()
            return bool(is_listed and admin.has_change_permission(request, record))

        admins = admins_of(type(record))
        return may(request, "change", type(record)) and (not admins or any(map(lets, admins)))

    def editable_version(self, record: Model) -> Model:
        return record

    def denied_fields(self, request: HttpRequest, record: Model) -> set[str]:
        """The fields of a record, which may be new, that no form may let the user write."""
        restricting = [one for one in admins_of(type(record)) if hasattr(one, "get_denied_fields")]
        return {name for one in restricting for name in one.get_denied_fields(request, record)}

    def store(self, request: HttpRequest, form: BaseModelForm[Any]) -> Model:
        """Saves a chooser's form, and enters that in the host's history."""
        is_new = form.instance._state.adding
        record: Model = form.save()
        if apps.is_installed("django.contrib.admin"):
            admin = ModelAdmin(type(record), admin_site)
            enter = admin.log_addition if is_new else admin.log_change
            enter(request, record, admin.construct_change_message(request, form, [], is_new))
        return record

    def is_admin_view(self, request: HttpRequest) -> bool:
        return bool(request.resolver_match and "admin" in request.resolver_match.app_names)

    def original_of(self, request: HttpRequest, form: BaseModelForm[Any]) -> Model | None:
        """The record that a form is about to copy, if it is."""
        admin = getattr(request.resolver_match and request.resolver_match.func, "model_admin", None)
        if not admin or admin.model is not form._meta.model:
            return None
        return import_string("pipit.django_admin.edited.copied_record")(request, admin)  # type: ignore[no-any-return]

    def icon_markup(self, icon: str) -> str:
        """Nothing unless `icon` names a static file or a URL."""
        url = icon if icon.startswith(("/", "https://", "http://")) else "." in icon and static(icon)
        return format_html('<img slot="icon" src="{}" alt="" width="16" height="16">', url) if url else ""

    def reaches_endpoints(self, request: HttpRequest) -> bool:
        return True

    def picture_url(self, value: Any) -> str | None:
        if not value:
            return None
        return value if isinstance(value, str) else str(value.url)

    def slug_options(self, request: HttpRequest, name: str) -> dict[str, Any]:
        """What the record being edited says about the slug field of this name."""
        return {}


@cache
def host() -> Host:
    chosen: type[Host] = import_string("pipit.wagtail.host.WagtailHost") if apps.is_installed("pipit.wagtail") else Host
    return chosen()


@per_request
def edited(request: HttpRequest) -> Edited:
    return host().edited_by(request)
