from importlib import import_module

from django.apps import AppConfig, apps
from django.core import checks


class PipitConfig(AppConfig):
    name = "pipit"

    def ready(self) -> None:
        from .checks import check_set_up
        from .patches import apply_patches, check_patches

        checks.register(check_set_up)
        checks.register(check_patches)
        apply_patches("pipit", "django.contrib.admin")
        if apps.is_installed("wagtail.admin"):
            # Without its adapter a chooser in a block loses its value, so this does not wait for `pipit.wagtail`.
            import_module("pipit.wagtail.adapters")
