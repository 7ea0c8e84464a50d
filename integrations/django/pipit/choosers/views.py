"""A chooser's endpoint. It answers as Django REST Framework does, which is the elements' default dialect."""

from __future__ import annotations

import json
from collections.abc import Mapping
from functools import partial
from typing import Any

from django.core.exceptions import BadRequest, PermissionDenied, ValidationError
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse, QueryDict
from django.http.multipartparser import MultiPartParserError
from django.http.response import HttpResponseBase
from django.utils.decorators import method_decorator
from django.utils.translation import gettext as _
from django.views import View
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_protect

from .chooser import ModelChooser
from .creator import Creator, Duplicate
from .declaration import Rows
from .registry import chooser_named
from .related import ForeignRecords, own_rows, reach_of, related_along
from .serializer import Row
from .updater import Updater
from .viewer import GRANT_PARAM, Viewer, viewer_of

PAGE_SIZE = 20
MAX_PAGE_SIZE = 100
MAX_FILTER_VALUES = 500
RESERVED = ["search", "ordering", "page", "page_size", "offset", "limit", "site", GRANT_PARAM]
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


def parts_of(request: HttpRequest) -> tuple[Mapping[str, Any], Mapping[str, Any]]:
    """The values and the files of a PATCH, which Django reads only of a POST."""
    if request.content_type == "multipart/form-data":
        try:
            return request.parse_file_upload(request.META, request)
        except MultiPartParserError as error:
            raise BadRequest(str(error)) from error
    return body_of(request), {}


def errors_of(error: ValidationError) -> HttpResponse:
    return JsonResponse(ValidationError(error.update_error_dict({})).message_dict, status=400)


def body_of(request: HttpRequest) -> Mapping[str, Any]:
    if request.method == "POST" and request.content_type != "application/json":
        return request.POST
    try:
        body = json.loads(request.body)
    except ValueError:
        body = None
    if not isinstance(body, dict):
        raise BadRequest("The body must be a JSON object.")
    return body


@method_decorator([never_cache, csrf_protect], name="dispatch")
class ChooserView(View):
    chooser: ModelChooser
    viewer: Viewer

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if not request.user.is_authenticated:
            return JsonResponse({"detail": _("Sign in to see these records.")}, status=401)
        try:
            self.admit(kwargs.pop("name"))
            response = super().dispatch(request, *args, **kwargs)
        except (BadRequest, PermissionDenied, Http404) as error:
            status = next(status for kind, status in STATUSES.items() if isinstance(error, kind))
            response = JsonResponse({"detail": str(error)}, status=status)
        takes_changes = hasattr(self, "chooser") and self.chooser.declared.editable
        response["Allow"] = f"GET, POST, {'PUT, PATCH, ' if takes_changes else ''}HEAD, OPTIONS"
        return response

    def admit(self, name: str) -> None:
        chooser = chooser_named(name)
        if not chooser:
            raise Http404(f'There is no chooser "{name}".')
        self.chooser = chooser
        self.viewer = viewer = viewer_of(self.request, name)
        if not chooser.rights.allows(viewer):
            raise PermissionDenied(_("You do not have permission to see these records."))
        if chooser.declared.site_model and len(chooser.rights.sites(viewer)) < len(set(viewer.site_ids)):
            raise PermissionDenied(_("You do not have access to this site."))
        if "%00" in self.request.get_full_path():
            raise BadRequest("A request cannot hold a null character.")

    def get(self, request: HttpRequest, key: str | None = None) -> HttpResponse:
        visible = self.chooser.rights.visible(self.viewer)
        return JsonResponse(self.page(visible) if key is None else self.describe_alone(self.find(key)))

    def describe(self, records: list[Any], visible: Rows) -> list[Row]:
        serializer = self.chooser.serializer
        related = (one for path in serializer.shown_paths for one in related_along(records, path))
        foreign = ForeignRecords(self.chooser.rights.sites(self.viewer), related)
        return serializer.describe(records, visible, self.viewer, foreign)

    def describe_alone(self, record: Any) -> Row:
        """Whoever may change it gets the form's values too."""
        [row] = self.describe([record], self.chooser.rights.visible(self.viewer))
        updater = self.updater(record)
        return {**row, **(updater.values(self.foreign()) if updater else {})}

    def foreign(self) -> ForeignRecords:
        return ForeignRecords(self.chooser.rights.sites(self.viewer))

    def find(self, key: str | None) -> Any:
        chooser, visible = self.chooser, self.chooser.rights.visible(self.viewer)
        try:
            records = list(chooser.serializer.with_related(chooser.finder.filtered(visible, {"id": [key or ""]}))[:1])
        except BadRequest:
            records = []
        if not records:
            # Another site's record is answered as one that does not exist.
            raise Http404(_("There is no such record."))
        return records[0]

    def page(self, visible: Rows) -> dict[str, Any]:
        finder, query = self.chooser.finder.within(reach_of(self.chooser, self.viewer)), self.request.GET
        filters = {key: texts for key, texts in query.lists() if key not in RESERVED}
        if sum(text.count(",") + 1 for texts in filters.values() for text in texts) > MAX_FILTER_VALUES:
            raise BadRequest(f"A request can have at most {MAX_FILTER_VALUES} filter values.")
        rows = finder.searched(finder.filtered(visible, filters), query.get("search", ""), self.viewer)
        rows = finder.ordered(rows, [key for key in query.get("ordering", "").split(",") if key])
        offset, size = window_of(query)
        count = rows.count()
        return {
            "count": count,
            "next": self.link(offset + size, size) if offset + size < count else None,
            "previous": self.link(max(offset - size, 0), size) if offset else None,
            "results": self.describe(list(self.chooser.serializer.with_related(rows)[offset : offset + size]), visible),
        }

    def link(self, offset: int, size: int) -> str:
        query = self.request.GET.copy()
        for name in ["page", "page_size"]:
            query.pop(name, None)
        query["offset"], query["limit"] = str(offset), str(size)
        return self.request.build_absolute_uri(f"?{query.urlencode()}")

    def creator(self) -> Creator | None:
        """Nothing if the user may not add a record."""
        rights = self.chooser.rights
        creator = self.chooser.creator_class(rights, self.viewer, partial(own_rows, sites=rights.sites(self.viewer)))
        return creator if "key" not in self.kwargs and creator.is_allowed() else None

    def updater(self, record: Any) -> Updater | None:
        """Nothing if the user may not change it."""
        rights = self.chooser.rights
        if not self.chooser.declared.editable:
            return None
        updater = Updater(rights, self.viewer, partial(own_rows, sites=rights.sites(self.viewer)))
        return updater if updater.open(record) else None

    def options(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        is_edit = "key" in kwargs and self.chooser.declared.editable
        method, writer = ("PUT", self.updater(self.find(kwargs["key"]))) if is_edit else ("POST", self.creator())
        return JsonResponse({"name": self.chooser.name, "actions": {method: writer.describe()} if writer else {}})

    def patch(self, request: HttpRequest, key: str | None = None) -> HttpResponse:
        if not self.chooser.declared.editable:
            return self.http_method_not_allowed(request)
        updater = self.updater(self.find(key))
        if not updater:
            raise PermissionDenied(_("You do not have permission to change this record."))
        try:
            updater.update(*parts_of(request), self.foreign())
        except ValidationError as error:
            return errors_of(error)
        return JsonResponse(self.describe_alone(self.find(key)))

    #: DRF's clients look for this method, to learn whether they may edit.
    put = patch

    def post(self, request: HttpRequest, key: str | None = None) -> HttpResponse:
        creator = self.creator()
        if not creator:
            raise PermissionDenied(_("You do not have permission to add a record here."))
        try:
            record = creator.create(body_of(request))
        except ValidationError as error:
            return errors_of(error)
        except Duplicate as duplicate:
            return JsonResponse({"duplicate_of": [str(duplicate.twin.pk)]}, status=409)
        return JsonResponse(self.describe_alone(record), status=201)
