"""Lets widgets, fields and blocks see the request, which Django and Wagtail do not hand them."""

from __future__ import annotations

from collections.abc import Callable
from contextvars import ContextVar
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from asgiref.sync import iscoroutinefunction
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.http import HttpRequest, HttpResponse
from django.utils.decorators import sync_and_async_middleware

T = TypeVar("T")
P = ParamSpec("P")

MIDDLEWARE = "pipit.middleware.pipit_middleware"
MIDDLEWARE_MISSING = f'Add "{MIDDLEWARE}" to MIDDLEWARE, so that Pipit knows who is signed in.'

_request: ContextVar[HttpRequest | None] = ContextVar("pipit_request", default=None)


#: Each is shown a request before its view, with that view's arguments. It may raise, or answer in the view's place.
view_guards: list[Callable[[HttpRequest, dict[str, Any]], HttpResponse | None]] = []


def guard_view(request: HttpRequest, view: object, args: object, kwargs: dict[str, Any]) -> HttpResponse | None:
    return next(filter(None, (guard(request, kwargs) for guard in view_guards)), None)


@sync_and_async_middleware
def pipit_middleware(get_response: Callable[[HttpRequest], Any]) -> Callable[[HttpRequest], Any]:
    def respond(request: HttpRequest) -> Any:
        token = _request.set(request)
        try:
            return get_response(request)
        finally:
            _request.reset(token)

    async def respond_async(request: HttpRequest) -> Any:
        token = _request.set(request)
        try:
            return await get_response(request)
        finally:
            _request.reset(token)

    middleware: Any = respond_async if iscoroutinefunction(get_response) else respond
    middleware.process_view = guard_view
    return middleware  # type: ignore[no-any-return]


def is_installed() -> bool:
    return MIDDLEWARE in settings.MIDDLEWARE


def current_request() -> HttpRequest | None:
    """Nothing in a script or a task, and without the middleware."""
    return _request.get()


def request_to_enforce() -> HttpRequest | None:
    """The same for a check. A missing middleware must not pass for a trusted script."""
    if not is_installed():
        raise ImproperlyConfigured(MIDDLEWARE_MISSING)
    return current_request()


def per_request(compute: Callable[Concatenate[HttpRequest, P], T]) -> Callable[Concatenate[HttpRequest, P], T]:
    """Keeps a function's results for the length of a request. Its other arguments must be hashable."""

    @wraps(compute)
    def cached(request: HttpRequest, /, *args: P.args, **kwargs: P.kwargs) -> T:
        results: dict[object, T] = request.__dict__.setdefault("_pipit_results", {})
        key = (compute, args, tuple(kwargs.items()))
        if key not in results:
            results[key] = compute(request, *args, **kwargs)
        return results[key]

    return cached
