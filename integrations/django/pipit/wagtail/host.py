from __future__ import annotations

from typing import Any

from django.apps import apps
from django.db.models import Model
from django.http import HttpRequest
from django.urls import get_resolver
from wagtail.models import DraftStateMixin, Site, TranslatableMixin

from ..choosers.registry import chooser_named, register_chooser
from ..hosts import Edited, Host, find, has_permission, may, url_template
from .sites import page_model, site_id_at, sites_of


def image_model() -> Any:
    if not apps.is_installed("wagtail.images"):
        return None
    from wagtail.images import get_image_model

    return get_image_model()


def register_built_in_choosers() -> None:
    """Pages and images have a chooser from the start. A project's own registration stands."""
    for model in [page_model(), image_model()]:
        if model and not chooser_named(model._meta.label_lower):
            register_chooser(model)


class WagtailHost(Host):
    has_sites = True

    def chooser_class(self, model: type[Model]) -> str:
        if issubclass(model, page_model()):
            return f"pipit.wagtail.pages.{'PageTreeChooser' if model is page_model() else 'PageChooser'}"
        if hasattr(model, "get_rendition"):
            return "pipit.wagtail.images.ImageChooser"
        if issubclass(model, (DraftStateMixin, TranslatableMixin)):
            return "pipit.wagtail.snippets.SnippetChooser"
        return super().chooser_class(model)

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
        if not match:
            return Edited()
        if "wagtailadmin_pages" in match.namespaces:
            page: Any = find(page_model(), match.kwargs.get("page_id", 0))
            if page:
                return Edited(page.specific_deferred, page.get_parent())
            return Edited(parent=find(page_model(), match.kwargs.get("parent_page_id", 0)))
        # Snippets and other viewsets.
        model = getattr(match.func, "view_initkwargs", {}).get("model")
        if model and "pk" in match.kwargs:
            return Edited(find(model, match.kwargs["pk"]))
        return super().edited_by(request)

    def edit_url(self, request: HttpRequest, model: type[Model]) -> str | None:
        in_django_admin = request.resolver_match and "admin" in request.resolver_match.app_names
        viewset = getattr(model, "snippet_viewset", None)
        if in_django_admin:
            return super().edit_url(request, model)
        if issubclass(model, page_model()):
            return url_template("wagtailadmin_pages:edit")
        if model is image_model():
            return url_template("wagtailimages:edit")
        return url_template(viewset.get_url_name("edit")) if viewset and may(request, "change", model) else None

    def reaches_endpoints(self, request: HttpRequest) -> bool:
        """Unless the project has included `pipit.urls`, they are behind the sign-in of Wagtail's admin."""
        return "pipit" in get_resolver().namespace_dict or has_permission(request, "wagtailadmin.access_admin")

    def picture_url(self, value: Any) -> str | None:
        if not hasattr(value, "get_rendition"):
            return super().picture_url(value)
        from .images import thumbnail_url

        return thumbnail_url(value)

    def slug_options(self, request: HttpRequest, name: str) -> dict[str, Any]:
        from .slugs import slug_options

        return slug_options(request, name)
