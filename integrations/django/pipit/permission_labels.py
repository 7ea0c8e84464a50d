"""What editors know a permission as, so that a lock can give that and not a codename."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from django.apps import apps
from django.utils.translation import gettext

#: The permissions that a RestrictedAdmin or a RestrictedPanel asks for.
_restricting: set[str] = set()


def note_restricting(permissions: Iterable[str]) -> None:
    _restricting.update(name for names in permissions for name in names.split())


def declared_labels() -> Iterator[tuple[str, str]]:
    for model in apps.get_models():
        for codename, label in model._meta.permissions:
            yield f"{model._meta.app_label}.{codename}", str(label)


def stored_labels(names: set[str]) -> Iterator[tuple[str, str]]:
    if not names or not apps.is_installed("django.contrib.auth"):
        return
    rows = apps.get_model("auth", "Permission").objects.filter(codename__in=[name.split(".")[-1] for name in names])
    for app, codename, label in rows.values_list("content_type__app_label", "codename", "name"):
        if f"{app}.{codename}" in names:
            yield f"{app}.{codename}", label


def permission_labels(user: Any, also: Iterable[str] = ()) -> dict[str, str]:
    """The context's `permissionLabels`: of those in a `Meta.permissions`, a restriction or `also` that the user lacks.

    A project has four more for each model, which would weigh on every page and list its models to every user.
    """
    if not user.is_authenticated or user.is_superuser:
        return {}
    held = user.get_all_permissions()
    labels = dict(declared_labels())
    labels.update(stored_labels({*_restricting, *also} - held - labels.keys()))
    return {name: gettext(label) for name, label in sorted(labels.items()) if name not in held}
