from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from django.apps import apps
from django.db.models import Model
from django.forms import BaseModelForm, ModelMultipleChoiceField
from django.http import HttpRequest
from django.urls import NoReverseMatch, get_resolver, reverse
from django.utils.html import format_html
from wagtail import permissions
from wagtail.admin.admin_url_finder import AdminURLFinder
from wagtail.documents import get_document_model
from wagtail.images import get_image_model
from wagtail.models import DraftStateMixin, Site

from ..choosers.offer import form_of
from ..choosers.registry import chooser_named, register_chooser
from ..defaults import Stays, require_plain_choices
from ..hosts import PLACEHOLDER_ID, Edited, Host, admins_of, find, has_permission, may, url_template
from ..middleware import current_request
from ..report import Finding
from . import stock
from .edited import is_copying, is_row, is_wagtails, main_forms
from .files.choosers import thumbnail_url
from .restrictions.copies import original_of
from .restrictions.editors import editor_of
from .restrictions.rules import bind_panels, denied_names
from .saving import store_as_draft
from .sites import page_model, site_id_at, sites_of
from .slugs import slug_options


def file_models() -> list[Any]:
    kinds = [("wagtail.images", get_image_model), ("wagtail.documents", get_document_model)]
    return [get_model() for app, get_model in kinds if apps.is_installed(app)]


def file_kind(model: type[Model]) -> str | None:
    """By name, since neither app need be installed, nor its models be loaded yet."""
    bases = {base.__name__ for base in model.__mro__ if base.__module__.startswith("wagtail.")}
    return next((kind for kind in ["Image", "Document"] if f"Abstract{kind}" in bases), None)


def register_built_in_choosers() -> None:
    """Pages, images and documents have a chooser from the start. A project's own registration stands."""
    for model in [page_model(), *file_models()]:
        if not chooser_named(model._meta.label_lower):
            register_chooser(model)


def policy_for(model: Any) -> Any:
    if hasattr(permissions, "policy_registry"):
        return permissions.policy_registry.get_by_type(model)
    # Before Wagtail 8, policies had no registry.
    return getattr(getattr(model, "snippet_viewset", None), "permission_policy", None)


def admin_root() -> str | tuple[()]:
    try:
        return reverse("wagtailadmin_home")
    except NoReverseMatch:
        return ()


class WagtailHost(Host):
    has_sites = True
    site_model = Site

    def chooser_class(self, model: type[Model]) -> str:
        if issubclass(model, page_model()):
            return f"pipit.wagtail.pages.choosers.{'PageTreeChooser' if model is page_model() else 'PageChooser'}"
        kind = file_kind(model)
        return f"pipit.wagtail.files.choosers.{kind}Chooser" if kind else "pipit.wagtail.snippets.SnippetChooser"

    def form_built(self, form: BaseModelForm[Any]) -> None:
        if is_wagtails(form):
            # A model may register itself as it is defined, when Wagtail's views cannot be imported yet.
            from .forms import join

            join(form)
        else:
            super().form_built(form)

    def vouches_for(self, request: HttpRequest, offer: Any, field: Any) -> str | None:
        form = form_of(field)
        if not (main_forms(request) if form is None else is_wagtails(form)):
            return super().vouches_for(request, offer, field)
        if not has_permission(request, "wagtailadmin.access_admin"):
            return None
        if offer.replaces is not None:
            return str(offer.replaces)
        # The widget was asked for by name. It stands for the one that Wagtail would have had there.
        usual = stock.chooser_widget_for(offer.model)
        with suppress(Stays):
            if usual:
                url = stock.url_of(usual)
                return "" if offer.chooser.declared.queryset or isinstance(field, ModelMultipleChoiceField) else url
            require_plain_choices(field)
            return ""
        return None

    def findings(self) -> Iterator[Finding]:
        from .findings import findings

        yield from findings()
        yield from super().findings()

    def may_add(self, request: HttpRequest, model: type[Model]) -> bool:
        policy = policy_for(model)
        if not policy or admins_of(model):
            return super().may_add(request, model)
        return bool(policy.user_has_permission(request.user, "add"))

    def may_change(self, request: HttpRequest, record: Any) -> bool:
        lock = record.get_lock() if hasattr(record, "get_lock") else None
        if lock and lock.for_user(request.user):
            return False
        policy = policy_for(type(record))
        if not policy or admins_of(type(record)):
            return super().may_change(request, record)
        return bool(policy.user_has_permission_for_instance(request.user, "change", record))

    def editable_version(self, record: Any) -> Any:
        return record.get_latest_revision_as_object() if isinstance(record, DraftStateMixin) else record

    def denied_fields(self, request: HttpRequest, record: Model) -> set[str]:
        bind_panels(type(record))
        return denied_names(type(record), editor_of(request.user, record)) | super().denied_fields(request, record)

    def store(self, request: HttpRequest, form: BaseModelForm[Any]) -> Model:
        return store_as_draft(form, request.user)

    def is_admin_view(self, request: HttpRequest) -> bool:
        match = request.resolver_match
        is_wagtails_own = match and "pipit" not in match.app_names and request.path.startswith(admin_root())
        return bool(is_wagtails_own) or super().is_admin_view(request)

    def original_of(self, request: HttpRequest, form: BaseModelForm[Any]) -> Model | None:
        if is_row(form):
            return super().original_of(request, form)
        return form.instance if is_copying() else original_of(form, request) or super().original_of(request, form)

    def icon_markup(self, icon: str) -> str:
        """Any other name is that of one of Wagtail's icons."""
        svg = (
            '<svg slot="icon" class="icon" width="16" height="16" aria-hidden="true"><use href="#icon-{}"></use></svg>'
        )
        request = current_request()
        return super().icon_markup(icon) or (format_html(svg, icon) if request and main_forms(request) else "")

    def sites_of(self, request: HttpRequest) -> list[Model]:
        return sites_of(request.user)

    def site_id_of(self, record: Any, site_model: type[Model]) -> Any:
        if isinstance(record, page_model()) and site_model is Site:
            return site_id_at(record.path)
        return super().site_id_of(record, site_model)

    def describe_site(self, site: Any) -> dict[str, Any]:
        described = super().describe_site(site)
        if not isinstance(site, Site):
            return described
        return {**described, "name": site.site_name or site.hostname, "root_page": site.root_page_id}

    def edited_by(self, request: HttpRequest) -> Edited:
        match = request.resolver_match
        if match and "wagtailadmin_pages" in match.namespaces:
            page: Any = find(page_model(), match.kwargs.get("page_id", 0))
            if page:
                return Edited(page.specific_deferred, page.get_parent())
            return Edited(parent=find(page_model(), match.kwargs.get("parent_page_id", 0)))
        # Snippets and other viewsets.
        model = match and getattr(match.func, "view_initkwargs", {}).get("model")
        if match and model and "pk" in match.kwargs:
            return Edited(find(model, match.kwargs["pk"]))
        # Settings, and the API.
        for form in main_forms(request):
            return Edited(form.instance if form.instance.pk else None, getattr(form, "parent_page", None))
        return super().edited_by(request)

    def edit_url(self, request: HttpRequest, model: type[Model]) -> str | None:
        if request.resolver_match and "admin" in request.resolver_match.app_names:
            return super().edit_url(request, model)
        if issubclass(model, page_model()):
            return url_template("wagtailadmin_pages:edit")
        # Whether a file may be changed depends on its collection.
        if not file_kind(model) and not may(request, "change", model):
            return None
        try:
            url = AdminURLFinder().get_edit_url(model(pk=PLACEHOLDER_ID))
        except NoReverseMatch:
            return None
        return url and str(url).replace(PLACEHOLDER_ID, "{id}")

    def reaches_endpoints(self, request: HttpRequest) -> bool:
        """Unless the project has included `pipit.urls`, they are behind the sign-in of Wagtail's admin."""
        return "pipit" in get_resolver().namespace_dict or has_permission(request, "wagtailadmin.access_admin")

    def picture_url(self, value: Any) -> str | None:
        if not hasattr(value, "get_rendition"):
            return super().picture_url(value)
        return thumbnail_url(value)

    def slug_options(self, request: HttpRequest, name: str) -> dict[str, Any]:
        return slug_options(request, name)
