from django.apps import AppConfig, apps
from django.core import checks
from django.core.exceptions import ImproperlyConfigured


class PipitWagtailConfig(AppConfig):
    name = "pipit.wagtail"
    label = "pipit_wagtail"

    def ready(self) -> None:
        if not apps.is_installed("pipit"):
            raise ImproperlyConfigured('"pipit.wagtail" needs "pipit" in INSTALLED_APPS too.')
        from ..patches import apply_patches
        from .checks import check_panels
        from .forms import offer_slug
        from .host import register_built_in_choosers

        checks.register(check_panels)
        register_built_in_choosers()
        offer_slug()
        apply_patches("pipit.wagtail")
