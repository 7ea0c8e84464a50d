"""A chooser's endpoint. It answers as Django REST Framework does, which is the elements' default dialect."""

from __future__ import annotations

from typing import Any

from django.core.exceptions import BadRequest, PermissionDenied, ValidationError
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse, QueryDict
from django.http.response import HttpResponseBase
from django.utils.decorators import method_decorator
from django.utils.translation import gettext as _
from django.views import View
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_protect

from ..sites import sites_among, user_sites
from .chooser import ModelChooser, Rows
from .filters import searched
from .registry import chooser_named

PAGE_SIZE = 20
MAX_PAGE_SIZE = 100
MAX_SEARCH_WORDS = 20
MAX_FILTER_VALUES = 500
RESERVED = ["search", "ordering", "page", "page_size", "offset", "limit", "site"]
STATUSES: dict[type[Exception], int] = {BadRequest: 400, PermissionDenied: 403, Http404: 404}


def whole_number(query: QueryDict, name: str, least: int) -> int | None:
    text = query.get(name)
    if text is None:
        return None
    if not (text.isascii() and text.isdigit() and len(text) < 10 and int(text) >= least):
        raise BadRequest(f'"{name}" must be a whole number from {least} on.')
    return int(text)


def window_of(query: QueryDict) -> tuple[int, int]:
    """The offset and the number of rows. Pages may be asked for by number too."""
    size = min(whole_number(query, "limit", 1) or whole_number(query, "page_size", 1) or PAGE_SIZE, MAX_PAGE_SIZE)
    offset = whole_number(query, "offset", 0)
    return ((whole_number(query, "page", 1) or 1) - 1) * size if offset is None else offset, size


@method_decorator([never_cache, csrf_protect], name="dispatch")
class ChooserView(View):
    chooser: ModelChooser

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if not request.user.is_authenticated:
            return JsonResponse({"detail": _("Sign in to see these records.")}, status=401)
        try:
            self.admit(kwargs.pop("name"))
            response = super().dispatch(request, *args, **kwargs)
        except (BadRequest, PermissionDenied, Http404) as error:
            status = next(status for kind, status in STATUSES.items() if isinstance(error, kind))
            response = JsonResponse({"detail": str(error)}, status=status)
        response["Allow"] = "GET, POST, HEAD, OPTIONS"
        return response

    def admit(self, name: str) -> None:
        chooser = chooser_named(name)
        if not chooser:
            raise Http404(f'There is no chooser "{name}".')
        self.chooser = chooser
        if not chooser.allows(self.request):
            raise PermissionDenied(_("You do not have permission to see these records."))
        if chooser.site_model and set(self.site_ids) - {str(site.pk) for site in user_sites(self.request)}:
            raise PermissionDenied(_("You do not have access to this site."))
        if "%00" in self.request.get_full_path():
            raise BadRequest("A request cannot hold a null character.")

    @property
    def site_ids(self) -> list[str]:
        return self.request.GET.getlist("site")

    def get(self, request: HttpRequest, key: str | None = None) -> HttpResponse:
        visible = self.chooser.visible(request, self.site_ids)
        return JsonResponse(self.page(visible) if key is None else self.record(visible, key))

    def describe(self, records: list[Any], visible: Rows) -> list[dict[str, Any]]:
        return self.chooser.describe(records, visible, sites_among(self.request, self.site_ids))

    def record(self, visible: Rows, key: str) -> dict[str, Any]:
        try:
            records = list(self.chooser.with_related(self.chooser.filtered(visible, {"id": [key]}))[:1])
        except BadRequest:
            records = []
        if not records:
            # Another site's record is answered as one that does not exist.
            raise Http404(_("There is no such record."))
        return self.describe(records, visible)[0]

    def page(self, visible: Rows) -> dict[str, Any]:
        chooser, query = self.chooser, self.request.GET
        filters = {key: texts for key, texts in query.lists() if key not in RESERVED}
        if sum(text.count(",") + 1 for texts in filters.values() for text in texts) > MAX_FILTER_VALUES:
            raise BadRequest(f"A request can have at most {MAX_FILTER_VALUES} filter values.")
        rows = self.ordered(self.searched(chooser.filtered(visible, filters)))
        offset, size = window_of(query)
        count = rows.count()
        return {
            "count": count,
            "next": self.link(offset + size, size) if offset + size < count else None,
            "previous": self.link(max(offset - size, 0), size) if offset else None,
            "results": self.describe(list(chooser.with_related(rows)[offset : offset + size]), visible),
        }

    def searched(self, rows: Rows) -> Rows:
        text = self.request.GET.get("search", "")
        if text.strip() and not self.chooser.search_fields:
            raise BadRequest("Cannot search: the chooser has no search_fields.")
        if len(text.split()) > MAX_SEARCH_WORDS:
            raise BadRequest(f"A search can have at most {MAX_SEARCH_WORDS} words.")
        return searched(rows, text, self.chooser.search_fields)

    def ordered(self, rows: Rows) -> Rows:
        keys = [key for key in self.request.GET.get("ordering", "").split(",") if key]
        for key in keys:
            if key.removeprefix("-") not in self.chooser.order_fields:
                raise BadRequest(f'Cannot order by "{key}": it is not a column that sorts.')
        asked = [{"id": "pk", "-id": "-pk"}.get(key, key) for key in keys]
        # The id comes last, so that equal rows cannot change places between pages.
        return rows.order_by(*(asked or rows.query.order_by or rows.model._meta.ordering or ()), "pk")

    def link(self, offset: int, size: int) -> str:
        query = self.request.GET.copy()
        for name in ["page", "page_size"]:
            query.pop(name, None)
        query["offset"], query["limit"] = str(offset), str(size)
        return self.request.build_absolute_uri(f"?{query.urlencode()}")

    def options(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        fields = None if "key" in kwargs else self.chooser.creation_fields(request)
        return JsonResponse({"name": self.chooser.name, "actions": {"POST": fields} if fields else {}})

    def post(self, request: HttpRequest, key: str | None = None) -> HttpResponse:
        if key is not None or not self.chooser.creation_fields(request):
            raise PermissionDenied(_("You do not have permission to add a record here."))
        try:
            record = self.chooser.create(request)
        except ValidationError as error:
            return JsonResponse(error.message_dict, status=400)
        return JsonResponse(self.describe([record], self.chooser.visible(request))[0], status=201)
