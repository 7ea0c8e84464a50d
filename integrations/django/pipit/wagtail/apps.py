from django.apps import AppConfig


class PipitWagtailConfig(AppConfig):
    name = "pipit.wagtail"
    label = "pipit_wagtail"

    def ready(self) -> None:
        from .forms import join_forms
        from .host import register_built_in_choosers

        register_built_in_choosers()
        join_forms()
