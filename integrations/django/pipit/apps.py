from importlib import import_module

from django.apps import AppConfig, apps
from django.core import checks


class PipitConfig(AppConfig):
    name = "pipit"

    def ready(self) -> None:
        from .checks import check_set_up

        checks.register(check_set_up)
        if apps.is_installed("django.contrib.admin"):
            from .defaults import offer_in_admin

            offer_in_admin()
        if apps.is_installed("wagtail.admin"):
            # Without its adapter a chooser in a block loses its value, so this does not wait for `pipit.wagtail`.
            import_module("pipit.wagtail.adapters")
