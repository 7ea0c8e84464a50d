"""Wagtail's own choosers: what they offer, and whether a project has made more of one than Pipit can match."""

from __future__ import annotations

from copy import copy
from functools import cache
from typing import Any

from django.db.models import ForeignKey, Model
from django.http import HttpRequest, QueryDict
from django.urls import NoReverseMatch, resolve
from django.urls import get_script_prefix as script_prefix
from django.utils.http import urlencode
from wagtail.admin.forms.models import registry
from wagtail.admin.viewsets import viewsets
from wagtail.admin.widgets import AdminPageChooser, BaseChooser
from wagtail.coreutils import resolve_model_string

from ..defaults import Stays

#: What a project may override with no loss: the rows are asked for, and the rest is wording.
HARMLESS = {
    *["get_object_list", "apply_object_list_ordering", "filter_object_list", "ordering", "per_page"],
    *["construct_queryset_hook_name", "model", "icon", "page_title", "page_subtitle", "media", "classname"],
    *["choose_one_text", "choose_another_text", "link_to_chosen_text", "clear_choice_text", "chooser_modal_url_name"],
}
VIEWS = ["choose", "choose_results", "chosen", "chosen_multiple", "create"]


def overrides_in(kind: type) -> set[str]:
    """The names that a project's classes add to Wagtail's."""
    own = [base for base in kind.__mro__ if base.__module__.split(".")[0] not in ("wagtail", "django", "builtins")]
    return {name for base in own for name in vars(base) if not name.startswith("__")}


def match_for(url: str) -> Any:
    return resolve("/" + url.removeprefix(script_prefix()))


@cache
def viewset_at(url: str) -> Any:
    # A model may register itself as it is defined, when Wagtail's views cannot be imported yet.
    from wagtail.admin.viewsets.chooser import ChooserViewSet

    namespace = match_for(url).namespace
    choosers = (viewset for viewset in viewsets.viewsets if isinstance(viewset, ChooserViewSet))
    return next((viewset for viewset in choosers if viewset.url_namespace == namespace), None)


def as_asked(request: HttpRequest, **params: str) -> HttpRequest:
    """The user's request, as Wagtail's modal would have sent it."""
    asked = copy(request)
    asked.method, asked.GET = "GET", QueryDict(urlencode(params))
    return asked


def view_at(url: str, request: HttpRequest) -> Any:
    """The view that lists a chooser's records, ready to be asked."""
    function = match_for(url).func
    view = function.view_class(**function.view_initkwargs)
    view.setup(as_asked(request))
    view.model = view.model_class
    return view


def rows_at(url: str, request: HttpRequest) -> Any:
    view = view_at(url, request)
    view.filter_form = view.get_filter_form()
    return view.filter_object_list(view.apply_object_list_ordering(view.get_object_list()))


def usual_widget(db_field: Any) -> Any:
    """The widget, or its class, that Wagtail has registered for a model's field. Nothing if Django's stands."""
    return (registry.get(db_field) or {}).get("widget")


def chooser_widget_for(model: type[Model]) -> BaseChooser | None:
    widget = usual_widget(ForeignKey(model, on_delete=lambda *args: None))
    widget = widget() if isinstance(widget, type) else widget
    return widget if isinstance(widget, BaseChooser) else None


def url_of(widget: BaseChooser) -> str:
    """It raises `Stays` unless Pipit can offer what this widget's chooser does."""
    if overrides_in(type(widget)) - HARMLESS:
        raise Stays(f"The project has a widget of its own, {type(widget).__name__}.")
    if widget.linked_fields:
        raise Stays("It has Wagtail's own linked_fields.")
    if not (widget.show_edit_link and widget.show_clear_link):
        raise Stays("It hides the link to edit or to clear.")
    try:
        url = str(widget.get_chooser_modal_url())
    except NoReverseMatch:
        raise Stays("Its chooser has no URL.") from None
    if isinstance(widget, AdminPageChooser):
        if widget.can_choose_root or widget.user_perms:
            raise Stays("It can choose the root, which is no site's page, or goes by user_perms.")
        return url
    viewset = viewset_at(url)
    if not viewset:
        raise Stays("Its chooser is no ChooserViewSet.")
    custom = {name for view in VIEWS for name in overrides_in(getattr(viewset, f"{view}_view_class"))} - HARMLESS
    custom |= {name for name in overrides_in(type(viewset)) if name.endswith("_view") or name == "get_urlpatterns"}
    if custom:
        raise Stays(f"The project's chooser has its own {', '.join(sorted(custom))}.")
    return url


def has_create_tab(url: str) -> bool:
    viewset = viewset_at(url)
    options = ["creation_form_class", "form_fields", "exclude_form_fields"]
    return any(getattr(viewset, option, None) is not None for option in options)


@cache
def upload_form_at(url: str) -> Any:
    """The form class of a chooser of images or documents. Nothing for any other."""
    viewset = viewset_at(url)
    if not viewset or viewset.create_view_class.creation_tab_id != "upload":
        return None
    return viewset.create_view_class(model=resolve_model_string(viewset.model)).get_creation_form_class()
